/** A unit of UnitsML's list, its power, and its prefix. */
type Root = [unit: string, power: number, prefix?: string];

const UNITS = {
  Um: ['meter', 'm', [['meter', 1]]],
  Umm: ['millimeter', 'mm', [['meter', 1, 'm']]],
  Um2: ['square meter', 'm2', [['meter', 2]]],
  Um3: ['cubic meter', 'm3', [['meter', 3]]],
  URad: ['radian', 'rad', [['radian', 1]]],
  UKnots: ['knot', 'kn', [['knot', 1]]],
  UKg: ['kilogram', 'kg', [['gram', 1, 'k']]],
  UKgOverm3: ['kilogram per cubic meter', 'kg/m3', [['gram', 1, 'k'], ['meter', -3]]],
  UNOvermm2: ['newton per square millimeter', 'N/mm2', [['newton', 1], ['meter', -2, 'm']]],
  UKNOverm2: ['kilonewton per square meter', 'kN/m2', [['newton', 1, 'k'], ['meter', -2]]],
  UDimless: ['dimensionless', '', []],
} satisfies Record<string, [name: string, symbol: string, roots: Root[]]>;

export type Unit = keyof typeof UNITS;

export function unitsMl(): string {
  const root = ([unit, power, prefix]: Root): string => `<unitsml:EnumeratedRootUnit unit="${unit}" powerNumerator="${power}"${prefix ? ` prefix="${prefix}"` : ''}/>`;
  const units = Object.entries(UNITS).map(([id, [name, symbol, roots]]) => {
    const madeOf = roots.length > 0 ? `<unitsml:RootUnits>${roots.map(root).join('')}</unitsml:RootUnits>` : '';
    return `<unitsml:Unit xml:id="${id}"><unitsml:UnitName xml:lang="en-us">${name}</unitsml:UnitName><unitsml:UnitSymbol type="${symbol}"/>${madeOf}</unitsml:Unit>\n`;
  });
  return `<unitsml:UnitsML xmlns:unitsml="urn:oasis:names:tc:unitsml:schema:xsd:UnitsMLSchema_lite-0.9.18"><unitsml:UnitSet>\n${units.join('')}</unitsml:UnitSet></unitsml:UnitsML>\n`;
}
