import { Dice } from "./sample/dice.ts";

/** One line of an invoice, as a till would log it. */
export type Purchase = {
  /** Starts with "C" where the invoice cancels an earlier purchase. */
  readonly invoice: string;
  /** Null where the buyer did not sign in. */
  readonly customer: string | null;
  readonly stockCode: string;
  readonly description: string;
  /** Negative for a return. */
  readonly quantity: number;
};

const DEPARTMENTS = [
  "teapot, mug, tea cosy, cake stand, milk jug",
  "trowel, watering can, plant pot, bird feeder, seed tin",
  "notebook, pencil case, desk tidy, ink pad, letter rack",
  "bunting, paper cups, party hats, balloons, gift wrap",
  "candle, lantern, cushion, picture frame, doormat",
  "spinning top, jigsaw, skipping rope, toy boat, kite",
  "apron, rolling pin, biscuit cutter, mixing bowl, oven glove",
  "soap dish, hand towel, wash bag, bath mat, hand mirror",
].map((goods) => goods.split(", "));
const STYLES = ["Red", "Blue", "Striped", "Spotted", "Floral", "Vintage"];
const CUSTOMERS = 400;
const INVOICES = 1400;

/** A made-up shop log of about 10,000 rows, with a real one's faults: no customer, returns, repeated rows. */
export function samplePurchaseLog(): Purchase[] {
  const dice = new Dice(5);
  const products = DEPARTMENTS.flatMap((goods, department) =>
    goods.flatMap((good, index) =>
      STYLES.map((style, letter) => ({
        stockCode: `${21000 + 100 * department + index}${"ABCDEF"[letter]}`,
        description: `${style} ${good}`,
        department,
        popularity: Math.exp(0.8 * dice.normal()),
      })),
    ),
  );
  const customers = Array.from({ length: CUSTOMERS }, (_, index) => {
    const favourites = [dice.below(DEPARTMENTS.length), dice.below(DEPARTMENTS.length)];
    return {
      id: `K${1001 + index}`,
      appeal: products.map(
        ({ department, popularity }) => popularity * (favourites.includes(department) ? 15 : 1),
      ),
    };
  });

  const log: Purchase[] = [];
  for (let number = 500_001; number <= 500_000 + INVOICES; number++) {
    const buyer = customers[Math.floor(CUSTOMERS * dice.uniform() ** 1.4)];
    const customer = dice.uniform() < 0.15 ? null : buyer.id;
    const returns: Purchase[] = [];
    for (const index of dice.weighted(buyer.appeal, 2 + dice.below(11))) {
      const { stockCode, description } = products[index];
      const quantity = dice.pick([1, 1, 1, 2, 2, 3, 4, 6, 12, 24]);
      const row = { invoice: String(number), customer, stockCode, description, quantity };
      log.push(row);
      if (dice.uniform() < 0.02) log.push({ ...row });
      if (dice.uniform() < 0.03)
        returns.push({ ...row, invoice: `C${number}`, quantity: -1 - dice.below(quantity) });
    }
    log.push(...returns);
  }
  return log;
}
