import fc from 'fast-check';

/** The search's `Order`, declared again because its tests depend on this package. */
export interface OrderPolicy {
  revisits: boolean;
  splits?: boolean;
  serves(unserved: number, offered: number): number;
}

/**
 * Orders for up to four keywords that keep the contract. A keyword's turn comes once all of any one of its lists of
 * others are served; those may share its stop, or `strictly` not. Cycles are allowed, and leave no plan.
 */
export const orderPolicies: fc.Arbitrary<OrderPolicy> = fc
  .noBias(
    fc.record({
      needs: fc.array(
        fc.array(fc.constantFrom(0, 0, 0, 1, 2, 4, 8, 3, 5, 6), { minLength: 1, maxLength: 2 }),
        {
          minLength: 4,
          maxLength: 4,
        },
      ),
      revisits: fc.boolean(),
      splits: fc.boolean(),
      strictly: fc.boolean(),
    }),
  )
  .map(({ needs, revisits, splits, strictly }) => ({
    needs,
    revisits,
    splits: revisits && splits,
    strictly,
    serves(unserved: number, offered: number): number {
      let served = 0;
      for (let round = 0; round < (strictly ? 1 : needs.length); round++) {
        const left = unserved & ~served;
        needs.forEach((options, w) => {
          if (options.some((others) => !(others & left & ~(1 << w)))) served |= left & offered & (1 << w);
        });
      }
      return served;
    },
  }));
