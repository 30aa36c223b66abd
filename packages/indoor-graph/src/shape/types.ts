// A shape says, as plain data, what some input may be. The checker, the JSON Schema and the types all come from it.

interface TextShape {
  type: 'text';
  maxLength?: number;
  /** Refuses "", with this fix. */
  ifEmpty?: string;
  /** As 2026-12-25. */
  date?: boolean;
}

/** Without `max` any finite number is small enough. Only `max: Infinity` lets Infinity in. */
export interface NumberShape {
  type: 'number';
  min: number;
  /** Refuses `min` itself. */
  aboveMin?: boolean;
  max?: number;
  whole?: boolean;
  /** For messages, such as "seconds". */
  unit?: string;
}

export interface EnumShape {
  type: 'enum';
  values: readonly (string | number)[];
  /** Default: the nearest of the values, or all of them. */
  fix?: string;
}

export interface ListShape {
  type: 'list';
  item: Shape;
  most: number;
  /** Refuses [], with this fix. */
  ifEmpty?: string;
}

/** An object with any keys, such as ids. Its values are numbers or text. */
export interface RecordShape {
  type: 'record';
  value: Shape;
  most: number;
  fix: string;
}

/** An object that refuses unknown keys. */
export interface ObjectShape {
  type: 'object';
  fields: Readonly<Record<string, Shape>>;
  /**
   * A copy has its keys in the order declared, so that equal values give equal JSON. With either of these it has just
   * the keys given, in their order, and no defaults. `shallow` also shares what the fields hold, such as large outlines.
   */
  copy?: 'as-given' | 'shallow';
}

/** A kind of JSON value; an object that has any of these keys; or, for an argument that is code, a test. */
export type Condition = 'text' | 'list' | 'object' | readonly string[] | ((value: unknown) => boolean);

/** The first case whose condition holds gives the shape. So a fault is explained for the form that was meant. */
export interface ChoiceShape {
  type: 'choice';
  cases: readonly (readonly [Condition, Shape])[];
  otherwise: Shape;
}

export interface OptionalShape {
  type: 'optional';
  shape: Shape;
  nullable?: boolean;
  /** Takes the place of undefined, and is checked as a given value is. */
  default?: unknown;
}

type Form =
  | TextShape
  | NumberShape
  | EnumShape
  | ListShape
  | RecordShape
  | ObjectShape
  | ChoiceShape
  | OptionalShape
  | { type: 'boolean' }
  | { type: 'pair'; item: Shape }
  | { type: 'free-object'; depth: number }
  | { type: 'anything' }
  | { type: 'nothing'; fix: string };

/** What input may be. `T` is the type of what passes. */
export type Shape<T = unknown> = Form & {
  /** In JSON Schema, it is defined once under this name. */
  name?: string;
  description?: string;
  /** It passes nothing, and is there to word a fault. JSON Schema leaves it out of a choice. */
  faultOnly?: boolean;
  /** Never set: it only carries `T`. */
  readonly passes?: T;
};

/** The type of what passes a shape. */
export type Checked<S extends Shape> = Required<S>['passes'];
