import { describeRule, isAllowed } from "./attributes";

export const VIEWS = ["Classic", "Shoulder", "FirstPerson"] as const;
export type View = (typeof VIEWS)[number];

/** What a player may choose for themselves. */
export interface Preferences {
	readonly touchScheme: "Point" | "Button";
	readonly aimAssist: boolean;
	/** Default is the model's View attribute. */
	readonly view?: View | "Default";
	/** Multiplies how fast the camera turns while a blaster is held. */
	readonly sensitivity?: number;
	/** Under the Button scheme, fires whenever the crosshair is on an enemy. */
	readonly autoFire?: boolean;
}

const RULES = {
	touchScheme: { default: "Point", choices: ["Point", "Button"] },
	aimAssist: { default: true },
	view: { default: "Default", choices: ["Default", "Classic", "Shoulder", "FirstPerson"] },
	sensitivity: { default: 1, min: 0.1, max: 4 },
	autoFire: { default: false },
} as const;

export const DEFAULT_PREFERENCES: Required<Preferences> = {
	touchScheme: RULES.touchScheme.default,
	aimAssist: RULES.aimAssist.default,
	view: RULES.view.default,
	sensitivity: RULES.sensitivity.default,
	autoFire: RULES.autoFire.default,
};

/** Picks the valid preferences out of anything, such as a client's message or saved data, and leaves the rest. */
export function pickPreferences(data: unknown): Partial<Preferences> {
	const picked: Record<string, unknown> = {};
	if (!typeIs(data, "table")) return picked;
	for (const [name, rule] of pairs(RULES)) {
		const value = rawget(data, name);
		if (isAllowed(value, rule)) picked[name] = value;
	}
	return picked;
}

/** Gives `current` itself if nothing changes. A wrong value is an error. */
export function withChanges(current: Required<Preferences>, changes: Partial<Preferences>): Required<Preferences> {
	assert(typeIs(changes, "table"), `Preferences must be a table, not ${typeOf(changes)}`);
	let changed = false;
	for (const [name, rule] of pairs(RULES)) {
		const value = changes[name];
		if (value === undefined) continue;
		assert(isAllowed(value, rule), `${name} must be ${describeRule(rule)}`);
		changed ||= value !== current[name];
	}
	return changed ? { ...current, ...pickPreferences(changes) } : current;
}
