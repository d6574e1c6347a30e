import { humanoidOf } from "../common/anatomy";
import { addBot, PLAYER_AT } from "../stage/placing";
import { addBlock, addRamp } from "../stage/props";

const MIDDLE = new Vector3(PLAYER_AT.X, 0, PLAYER_AT.Z);
const ROOM_STUDS = 110;
const WALL_HEIGHT = 24;
/** Each is across and along from the middle, and a size: a step, low cover, a pillar and a wall. */
const COVER: readonly (readonly [x: number, z: number, size: Vector3])[] = [
	[-10, -12, new Vector3(8, 1.5, 8)],
	[12, -24, new Vector3(10, 3.5, 2)],
	[-14, -28, new Vector3(4, 12, 4)],
	[-28, -6, new Vector3(1, 9, 18)],
];
const PATROL = { middle: PLAYER_AT.add(new Vector3(0, 0, -38)), reach: 20, seconds: 3 };

/** A walled room around the player, with a ramp, a ledge, cover, and a robot that walks to and fro ahead. */
export function buildCourse(player: Player): void {
	const stand = (x: number, z: number, size: Vector3): unknown =>
		addBlock(MIDDLE.add(new Vector3(x, size.Y / 2, z)), size);
	for (const side of [-ROOM_STUDS / 2, ROOM_STUDS / 2]) {
		stand(side, 0, new Vector3(2, WALL_HEIGHT, ROOM_STUDS));
		stand(0, side, new Vector3(ROOM_STUDS, WALL_HEIGHT, 2));
	}
	for (const [x, z, size] of COVER) stand(x, z, size);
	addRamp(MIDDLE.add(new Vector3(6, 0, -10)), 22, 9, 12);

	const bot = addBot(PATROL.middle, player);
	const humanoid = humanoidOf(bot);
	task.spawn(() => {
		for (let side = 1; bot.Parent; side = -side) {
			humanoid.MoveTo(PATROL.middle.add(new Vector3(side * PATROL.reach, 0, 0)));
			task.wait(PATROL.seconds);
		}
	});
}
