import { call } from "../calls";
import { humanoidOf } from "../common/anatomy";
import { plainTool } from "../common/blaster";
import { Check, Report, runChecks } from "../common/checks";
import { unreliableRemote } from "../common/remotes";
import { players } from "../common/services";
import { waitUntil } from "../common/waiting";
import { enter } from "../stage/placing";

const LARGEST_BEAM_BATCH_BYTES = 880;

/** Remotes, and the life of a tool and a character. */
export function checkPlayer(player: Player, report: Report): void {
	enter(player);
	runChecks(playerChecks(player), report);
}

/** They run in this order. */
function playerChecks(player: Player): Check[] {
	const tool = plainTool();
	return [
		[
			"remotes: a buffer arrives whole",
			() => buffer.tostring(call(player, "echo", buffer.fromstring("a\0b")) as buffer) === "a\0b",
		],
		["remotes: NaN arrives as a number", () => math.isnan(call(player, "echo", 0 / 0) as number)],
		[
			"remotes: an instance that the client lacks arrives as nil",
			() => call(player, "echo", new Instance("Folder")) === undefined,
		],
		[
			"remotes: the largest beam batch fits an UnreliableRemoteEvent",
			() => {
				const batch = buffer.create(LARGEST_BEAM_BATCH_BYTES);
				// Random bytes, so that compression cannot help.
				for (const offset of $range(0, LARGEST_BEAM_BATCH_BYTES - 1))
					buffer.writeu8(batch, offset, math.random(0, 255));
				for (const _ of $range(1, 5)) unreliableRemote.FireClient(player, batch);
				return call(player, "awaitUnreliable") === LARGEST_BEAM_BATCH_BYTES;
			},
		],
		[
			"tools: a client's equip reaches the server",
			() => {
				tool.Parent = player.FindFirstChildOfClass("Backpack");
				call(player, "hold", true);
				return waitUntil(() => tool.Parent === player.Character, 2);
			},
		],
		[
			"tools: the muzzle is ahead of the body, within 4.5 studs and under 1.75 above its root",
			() => {
				const { muzzle, scale } = call(player, "measureMuzzle");
				return muzzle.Z < 0 && muzzle.Magnitude <= 4.5 * scale && muzzle.Y <= 1.75 * scale;
			},
		],
		[
			"tools: a client's unequip fires AncestryChanged on the server",
			() => {
				let removed = false;
				tool.AncestryChanged.Connect((moved, parent) => (removed ||= moved === tool && parent?.Parent === player));
				call(player, "hold", false);
				return waitUntil(() => removed, 2);
			},
		],
		[
			"characters: a ForceField stops TakeDamage",
			() => {
				const humanoid = humanoidOf(player.Character);
				const shield = new Instance("ForceField", player.Character);
				const health = humanoid.Health;
				humanoid.TakeDamage(10);
				shield.Destroy();
				return humanoid.Health === health;
			},
		],
		[
			"tools: a respawn brings a new, empty Backpack",
			() => {
				let added: Instance | undefined;
				players.DescendantAdded.Connect((child) => (added = child.IsA("Backpack") ? child : added));
				player.LoadCharacterAsync();
				task.wait(1);
				return (
					added !== undefined && added === player.FindFirstChildOfClass("Backpack") && !tool.IsDescendantOf(player)
				);
			},
		],
	];
}
