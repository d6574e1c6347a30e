// A roblox-ts game, written for version 0.1.0 as first released. `npm run typecheck` holds the package's types to it.
import type * as Types from "../../../src/blaster";
import { areTeammates, castLaser, Client, LaserRenderer, readAttributes, Server } from "../../../src/blaster";

declare const [player, npc, tool, team, part]: [Player, Model, Tool, Team, BasePart];
declare function take<T>(value: T): void;

type Stop = () => void;
type Fired = Record<"aimPoint" | "origin" | "direction" | "endPoint", Vector3> & Record<"time" | "sequence", number>;
interface Claim {
	shooter: Model;
	player?: Player;
	tool: Tool;
	target?: Model;
	headShot: boolean;
	damage: number;
}
interface Judged extends Claim {
	origin: Vector3;
	endPoint: Vector3;
	verdict: Types.Outcome;
	tagged: boolean;
}

const settings: Partial<Types.Settings> = {
	GiveOnSpawn: true,
	FriendlyFire: true,
	AimAssist: true,
	DebugOverlay: true,
};
const rule: Types.DamageRule = (shooter: Model, target: Model) => (areTeammates(shooter, target) ? false : undefined);
const modifier: Types.DamageModifier = (hit: Types.PendingHit) => (hit.headShot ? hit.damage : false);
Server.start();
Server.start(settings);
Server.configure(settings);
Server.setNpcTeam(npc, team);
Server.setNpcTeam(npc, undefined);
take<Tool[]>([Server.giveBlaster(player), Server.giveBlaster(npc, tool)]);
take<Types.Verdict>(Server.fire(npc, Vector3.zero));
take<Map<Types.Refusal, number>>(Server.getRefusalCounts(player));
take<Stop[]>([
	Server.addDamageRule(rule),
	Server.addDamageModifier(modifier),
	Server.onShot((shot: Types.Shot) => take<Judged>(shot)),
	Server.onHit((hit: Types.Hit) => take<Judged & { target: Model }>(hit)),
	Server.onTag((hit: Types.Hit) => take<Judged & { target: Model }>(hit)),
	Server.onRefusal((refused: Types.RefusedShot) => take<{ player: Player; reason: Types.Refusal }>(refused)),
]);

Client.start();
Client.reload();
Client.setHudVisible(false);
Client.setPreferences({ touchScheme: "Button", aimAssist: false });
take<{ touchScheme: "Point" | "Button"; aimAssist: boolean }>(Client.getPreferences() satisfies Types.Preferences);
take<"Mouse" | "Touch" | "Gamepad">(Client.getDevice() satisfies Types.Device);
take<string>(Client.getButtonName(Enum.KeyCode.ButtonR2));
take<({ tool: Tool; reloading: boolean } & Record<"rounds" | "magazineSize" | "readiness", number>) | undefined>(
	Client.getStatus() satisfies Types.BlasterStatus | undefined,
);
take<Stop[]>([
	Client.onShot((shot: Types.FiredShot) =>
		take<Fired & { tool: Tool; screenPoint: Vector2; hit?: Types.LaserHit; headShot: boolean }>(shot),
	),
	Client.onVerdict((result: Types.ShotResult) =>
		take<{ shot: Fired; verdict: Types.Verdict; refused: boolean; damage: number; tagged: boolean }>(result),
	),
	Client.onIncomingFire((from: Vector3) => take(from)),
	Client.onDeviceChanged((device: Types.Device) => take(device)),
]);

const RULES = {
	Speed: { default: 1, min: 0, max: 5, whole: true },
	Mood: { default: "Calm", choices: ["Calm", "Cross"] },
} as const satisfies Types.AttributeRules;
take<{ Speed: number; Mood: "Calm" | "Cross" }>(
	readAttributes(npc, RULES) satisfies Types.AttributeValues<typeof RULES>,
);
take<Part[]>([
	LaserRenderer.createLaser(part, Vector3.zero),
	LaserRenderer.createLaser(part, Vector3.zero, new Color3()),
]);
take<{ part: BasePart; position: Vector3; distance: number; body?: Model } | undefined>(
	castLaser(Vector3.zero, Vector3.one, [npc], (hit) => hit.body === npc),
);

take<Types.Outcome[]>(["Hit", "Miss", "Shielded", "Friendly", "Vetoed", "TargetGone"]);
take<Types.Refusal[]>(["Flood", "Malformed", "Stale", "Future", "Replayed", "Dead", "Unarmed", "TooFast", "Reloading"]);
take<Types.Refusal[]>(["FalseOrigin", "MuzzleBlocked", "OffTarget", "FalseHeadShot", "OutOfRange", "Obstructed"]);
