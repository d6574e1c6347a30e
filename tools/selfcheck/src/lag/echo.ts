import { call } from "../calls";
import { humanoidOf, rootOf } from "../common/anatomy";
import { runService } from "../common/services";
import { begin } from "../common/waiting";

const ASIDE = new Vector3(0, 0, -30);
const NEAR_STUDS = 0.5;

/**
 * Seconds for which the server's copy of a running player goes on as before, after each of three things that the
 * server does to them. Each is watched for `limit` seconds, and one that never shows gives that.
 */
export function measureEchoes(player: Player, limit: number): Record<"start" | "teleport" | "stop", number> {
	const [humanoid, root] = [humanoidOf(player.Character), rootOf(player.Character)];
	const { WalkSpeed } = humanoid;
	const watch = (): [seconds: number, position: Vector3][] => {
		const path = new Array<[number, Vector3]>();
		const startedAt = os.clock();
		while (os.clock() - startedAt < limit) {
			runService.Heartbeat.Wait();
			path.push([os.clock() - startedAt, root.Position]);
		}
		return path;
	};
	const lastTime = (path: ReturnType<typeof watch>, isAsBefore: (position: Vector3) => boolean): number =>
		path.reduce((last, [seconds, position]) => (isAsBefore(position) ? seconds : last), 0);

	humanoid.WalkSpeed = 0;
	task.wait(limit);
	const running = begin(() => call(player, "stride", Vector3.xAxis, 4 * limit + 0.5));
	task.wait(limit / 2);

	const from = root.Position;
	humanoid.WalkSpeed = WalkSpeed;
	const start = lastTime(watch(), ({ X }) => X < from.X + NEAR_STUDS);

	root.CFrame = root.CFrame.add(ASIDE);
	const teleport = lastTime(watch(), ({ Z }) => Z > from.Z + ASIDE.Z / 2);

	humanoid.WalkSpeed = 0;
	const path = watch();
	const stop = lastTime(path, ({ X }) => X < root.Position.X - NEAR_STUDS);
	running();
	humanoid.WalkSpeed = WalkSpeed;
	return { start, teleport, stop };
}
