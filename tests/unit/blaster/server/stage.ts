import { Players, Workspace } from "@rbxts/services";
import { History } from "../../../../src/blaster/server/history/history";
import { Rewind } from "../../../../src/blaster/server/history/rewind";
import { Shooter } from "../../../../src/blaster/server/players/shooter";
import type { MovementRules } from "../../../../src/blaster/server/shots/pending-shot";
import { BLASTER_TAG } from "../../../../src/blaster/shared/blasters";
import type { Cleanup } from "../../../../src/blaster/util/cleanup";
import { create, dummy, solid, v } from "../../support/world";

export const FRAME = 1 / 60;
export const AHEAD = v(0, 0, -1);

export const NO_GUARD: MovementRules = {
	checkShooter() {
		return undefined;
	},
	checkPosition() {
		return undefined;
	},
};

/** Workspace with a history of its own, on a clock that moves only in `run`. */
export class Stage {
	readonly history = new History();
	now = Workspace.GetServerTimeNow();

	constructor(readonly cleanup: Cleanup) {
		cleanup.add(this.history.watch());
	}

	run(seconds: number, eachFrame?: () => void) {
		for (const _ of $range(1, math.round(seconds / FRAME))) {
			eachFrame?.();
			this.now += FRAME;
			this.history.record(this.now);
		}
	}

	rewind(seconds: number, shooterPosition = Vector3.zero) {
		return new Rewind(this.history, this.now - seconds, shooterPosition);
	}

	/** A cube of 2 studs, with a cube of 1 for each of these names, placed from its centre. */
	addBody(at: Vector3, limbs: Record<string, Vector3> = {}) {
		const { model, root, humanoid } = dummy(this.cleanup, at);
		const addLimb = (Name: string, offset: Vector3, parent: Instance = model) =>
			create(this.cleanup, "Part", parent, { Name, Anchored: true, Size: Vector3.one, Position: at.add(offset) });
		const parts: Record<string, Part> = {};
		for (const [name, offset] of pairs(limbs)) parts[name] = addLimb(name, offset);
		return { model, root, humanoid, parts, addLimb, body: this.history.bodies.of(model)! };
	}

	wall(at: Vector3, size: Vector3) {
		return solid(this.cleanup, at, size);
	}
}

export function move(part: BasePart, x: number, y = 0, z = 0) {
	part.CFrame = part.CFrame.add(v(x, y, z));
}

export function playerNamed(name: "A" | "B") {
	return Players.FindFirstChild(name) as Player;
}

/** A player who is nothing but a ping. */
export function shooterWithPing(ping: number) {
	const player = {
		Parent: Players,
		GetNetworkPing() {
			return ping;
		},
	};
	return new Shooter(player as unknown as Player, 0);
}

export function blaster(cleanup: Cleanup, parent?: Instance, attributes: Record<string, number> = {}) {
	const tool = create(cleanup, "Tool");
	create(cleanup, "Part", tool, { Name: "Handle" });
	for (const [name, value] of pairs(attributes)) tool.SetAttribute(name, value);
	tool.AddTag(BLASTER_TAG);
	tool.Parent = parent;
	return tool;
}
