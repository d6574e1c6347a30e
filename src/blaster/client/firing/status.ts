import { now } from "../network/clock";
import { arsenal, BlasterStatus, held } from "../state";

/** The held blaster as it stands now, or nothing when none is held. */
export function getStatus(): BlasterStatus | undefined {
	const blaster = held();
	if (!blaster) return undefined;
	const { tool, stats } = blaster;
	const { rounds, readyAt, loadedAt } = arsenal.get(tool, stats);
	const time = now();
	const reloading = time < loadedAt;
	const remaining = reloading ? (loadedAt - time) / stats.ReloadTime : (readyAt - time) / stats.Cooldown;
	return {
		tool,
		rounds: reloading ? 0 : rounds,
		magazineSize: stats.MagazineSize,
		reloading,
		readiness: 1 - math.clamp(remaining, 0, 1),
	};
}
