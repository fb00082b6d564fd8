import { completeSpec, type ModelKind, SETTINGS, type SpecOf } from "../../models/complete-spec.ts";
import type { Rules } from "../arguments/options.ts";
import { ruleOf } from "../fitted.ts";

type Own<Kind extends ModelKind> = Omit<SpecOf<Kind>, "kind">;

/** For an estimator whose parameters have the names, defaults and bounds of its model's settings. */
export function settingsOf<Kind extends ModelKind>(kind: Kind) {
  const named: Record<string, Parameters<typeof ruleOf>[0] & { initial: unknown }> = SETTINGS[kind];
  const settings = Object.entries(named);
  return {
    defaults: Object.fromEntries(settings.map(([name, setting]) => [name, setting.initial])) as Own<Kind>,
    rules: Object.fromEntries(settings.map(([name, setting]) => [name, ruleOf(setting)])) as Rules<Own<Kind>>,
    specOf(params: Own<Kind>): SpecOf<Kind> {
      const values = settings.map(([name]) => [name, Reflect.get(params, name)]);
      return completeSpec({ ...Object.fromEntries(values), kind });
    },
  };
}
