// A roblox-ts game, written for the second release (commit fb71b46). `npm run typecheck` holds the package's types to it.
import type * as Types from "../../../src/blaster";
import {
	castLaser,
	Client,
	createTranslate,
	isBlaster,
	pickPreferences,
	readStats,
	Server,
} from "../../../src/blaster";

declare const [player, npc, tool, thing]: [Player, Model, Tool, Instance];
declare function take<T>(value: T): void;

type Stop = () => void;
type Struck = { verdict: Types.Verdict; damage: number; tagged: boolean; headShot: boolean };

Server.configure({ View: "Shoulder", LetPlayersChooseView: true, MovementGuard: true, MaxRewind: 0.5 });
Server.aim(npc, Vector3.zero);
Server.aim(npc);
Server.setNpcTeam(npc, "Red");
Server.excuseMovement(player, 1);
Server.watchSettings(thing, { Mood: { default: "Calm", choices: ["Calm"], aliases: { Quiet: "Calm" } } });
take<Tool>(Server.getStockBlaster());
take<Stop[]>([
	Server.onSceneryHit((hit: Types.SceneryHit) =>
		take<
			{ shooter: Model; player?: Player; tool: Tool; part: BasePart; damage: number } & Record<
				"origin" | "position" | "normal",
				Vector3
			>
		>(hit),
	),
	Server.onMovementFault((fault: Types.MovementFault) =>
		take<{ player: Player; kind: Types.FaultKind; studs: number; position: Vector3; returnedTo: Vector3 }>(fault),
	),
	Client.onPreferencesChanged((preferences: Types.Preferences) => take(preferences)),
	Client.onShot(({ rays }) =>
		take<readonly { direction: Vector3; endPoint: Vector3; hit?: Types.LaserHit; headShot: boolean }[]>(rays),
	),
	Client.onVerdict((result) => {
		take<Struck>(result);
		take<readonly (Struck & { target: Model; position: Vector3 })[]>(
			result.targets satisfies readonly Types.TargetResult[],
		);
	}),
	Client.freeMouse(),
]);
// A game may make these itself, as for its own tests.
take<Types.RefusedShot>({ player, reason: "IllegalPosition" });
take<Types.Preferences>({ touchScheme: "Point", aimAssist: true });

Client.setPreferences({ view: "Default", sensitivity: 2, autoFire: true });
take<Partial<Types.Preferences>>(pickPreferences("anything"));
take<"Classic" | "Shoulder" | "FirstPerson">(Client.getView() satisfies Types.View);
take<{ scale: number; margin: Vector2; chat: Rect }>(Client.getScreenFit() satisfies Types.ScreenFit);
take<Vector3 | undefined>(castLaser(Vector3.zero, Vector3.one, [])?.normal);
if (isBlaster(thing)) take<Tool>(thing);

const stats: Types.BlasterStats = readStats(tool);
take<Record<"Damage" | "HeadShotMultiplier" | "Cooldown" | "Range" | "MagazineSize" | "ReloadTime", number>>(stats);
take<Record<"Spread" | "RaysPerShot" | "BurstCount" | "BurstInterval" | "Recoil" | "Zoom", number>>(stats);
take<Record<"FalloffStart" | "FalloffEnd" | "FalloffMultiplier", number> & { Automatic: boolean; BeamColor: Color3 }>(
	stats,
);

const translate: Types.Translate<{ plain: never; named: "name" }> = createTranslate(thing);
take<string[]>([translate("plain"), translate("named", { name: 1 })]);
take<Types.FaultKind[]>(["Speed", "Teleport", "Flight", "Wall", "NotFinite"]);
