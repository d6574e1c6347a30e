import { AttributeValues, describeRule, guessName, interpret, isAllowed, readAttributes } from "./attributes";
import { VIEWS } from "./preferences";

/** The LaserBlaster model, or the package's root module. Its attributes are the place-wide settings. */
export const ROOT = script.Parent!.Parent!;

export const SETTING_RULES = {
	GiveOnSpawn: { default: true },
	FriendlyFire: { default: false },
	AimAssist: { default: true },
	View: { default: "Classic", choices: VIEWS },
	LetPlayersChooseView: { default: false },
	DebugOverlay: { default: false },
	MovementGuard: { default: false },
	ServerAuthority: { default: false },
	MaxRewind: { default: 0.65, min: 0.1, max: 1 },
} as const;

export type Settings = AttributeValues<typeof SETTING_RULES>;

export function readSettings(): Settings {
	return readAttributes(ROOT, SETTING_RULES);
}

export function readSetting<Name extends keyof Settings>(name: Name): Settings[Name] {
	const value = ROOT.GetAttribute(name);
	return isAllowed(value, SETTING_RULES[name]) ? (value as Settings[Name]) : readSettings()[name];
}

/** Changes place-wide settings, which are the attributes of the same names on the LaserBlaster model. */
export function configure(changes: Partial<Settings>): void {
	assert(typeIs(changes, "table"), `Settings must be a table, not ${typeOf(changes)}`);
	const meant = new Map<string, unknown>();
	for (const [typed, value] of pairs(changes)) {
		const guess = guessName(tostring(typed), SETTING_RULES);
		assert(guess?.plain, `LaserBlaster has no setting named ${typed}${guess ? `. Did you mean ${guess.name}?` : ""}`);
		const rule = SETTING_RULES[guess.name as keyof Settings];
		meant.set(guess.name, interpret(value, rule));
		assert(meant.has(guess.name), `${guess.name} must be ${describeRule(rule)}`);
	}
	for (const [name, value] of meant) ROOT.SetAttribute(name, value as AttributeValue);
}
