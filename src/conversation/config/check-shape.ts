/** The part of JSON Schema that the configuration's schema uses. */
export interface Shape {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  items?: Shape;
  required?: string[];
  properties?: Record<string, Shape>;
  additionalProperties?: Shape | boolean;
  definitions?: Record<string, Shape>;
}

export interface Mistake {
  path: (string | number)[];
  cause: string;
}

const typeOf = (value: unknown): string => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** Every place where a value departs from the schema `root`. */
export function checkShape(value: unknown, root: Shape, given = root, path: Mistake['path'] = []): Mistake[] {
  const shape = root.definitions?.[given.$ref?.split('/').pop() ?? ''] ?? given;
  const { properties = {}, additionalProperties: others = true, minimum = -Infinity, maximum = Infinity } = shape;
  const type = typeOf(value);
  const types = [shape.type ?? type].flat();
  const wrong = (cause: string): Mistake[] => [{ path, cause }];
  if (!types.includes(type)) return wrong(`expected ${types.join(' or ')}, but found ${type}`);
  if (shape.enum && !shape.enum.includes(value)) return wrong(`expected ${shape.enum.join(' or ')}`);
  if (typeof value === 'number' && (value < minimum || value > maximum))
    return wrong(`expected a number from ${minimum} to ${maximum}`);
  if (Array.isArray(value))
    return shape.items ? value.flatMap((item, at) => checkShape(item, root, shape.items, [...path, at])) : [];
  if (type !== 'object') return [];
  const missing = (shape.required ?? []).filter((key) => !Object.hasOwn(value as object, key));
  return [
    ...missing.flatMap((key) => wrong(`"${key}" is missing`)),
    ...Object.entries(value as object).flatMap(([key, item]) => {
      const inner = Object.hasOwn(properties, key) ? properties[key] : others;
      if (inner === true) return [];
      const cause = `unknown key; the known ones are ${Object.keys(properties).join(', ')}`;
      return inner ? checkShape(item, root, inner, [...path, key]) : [{ path: [...path, key], cause }];
    }),
  ];
}
