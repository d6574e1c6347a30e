import { AttributeValues, describeRule, isAllowed, readAttribute, readAttributes } from "./attributes";
import { VIEWS } from "./preferences";

/** The LaserBlaster model, or the package's root module. Its attributes are the place-wide settings. */
export const ROOT = script.Parent!.Parent!;

const SETTING_RULES = {
	GiveOnSpawn: { default: true },
	FriendlyFire: { default: false },
	AimAssist: { default: true },
	View: { default: "Classic", choices: VIEWS },
	LetPlayersChooseView: { default: false },
	DebugOverlay: { default: false },
	MovementGuard: { default: false },
	MaxRewind: { default: 0.65, min: 0.1, max: 1 },
} as const;

export type Settings = AttributeValues<typeof SETTING_RULES>;

export function readSettings(): Settings {
	return readAttributes(ROOT, SETTING_RULES);
}

export function readSetting<Name extends keyof Settings>(name: Name): Settings[Name] {
	return readAttribute(ROOT, name, SETTING_RULES[name]) as Settings[Name];
}

/** Changes place-wide settings, which are the attributes of the same names on the LaserBlaster model. */
export function configure(changes: Partial<Settings>): void {
	for (const [name, value] of pairs(changes)) {
		assert(name in SETTING_RULES, `LaserBlaster has no setting named ${name}`);
		assert(isAllowed(value, SETTING_RULES[name]), `${name} must be ${describeRule(SETTING_RULES[name])}`);
	}
	for (const [name, value] of pairs(changes)) ROOT.SetAttribute(name, value);
}
