import { runService } from "./common/services";
import { arrivals } from "./person/arrivals";

/** In the order in which their lines are listed. */
const KINDS = ["FAIL", "SKIP", "MEASURED", "PASS"] as const;

/** The whole report, to paste into a bug report. */
export function summarise(sections: readonly string[][], person: Player | undefined, only: readonly string[]): string {
	const lines = sections.reduce((all, section) => [...all, ...section], new Array<string>());
	const groups = KINDS.map((kind) => lines.filter((line) => line.split(" ")[0] === kind));
	const [failed, skipped, measured, passed] = groups.map((group) => group.size());
	// The reference marks version as deprecated, and offers scripts nothing in its place.
	const [knowsVersion, release] = pcall(() => version());
	const where = `${runService.IsStudio() ? "Studio" : "live server"}, ${game.PlaceId === 0 ? "unpublished" : "published"}`;
	const heading = [
		`Laser Blaster self-check${only.isEmpty() ? "" : `, only ${only.join(", ")}`}`,
		`Roblox ${knowsVersion ? release : "of unknown version"}, ${where}`,
		...[...arrivals]
			.map(([player, { device }]) => `${player === person ? "Played on" : "Watched on"}: ${device}`)
			.sort(),
		`${failed} failed, ${skipped} skipped, ${passed} passed, ${measured} measured`,
	];
	return [heading, ...groups].mapFiltered((group) => (group.isEmpty() ? undefined : group.join("\n"))).join("\n\n");
}
