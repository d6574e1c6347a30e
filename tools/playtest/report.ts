import type { LoggedShot } from "./match-log";

export function describeShot({
	time,
	shooter,
	verdict,
	refused,
	target,
	damage,
	headShot,
	tagged,
}: LoggedShot): string {
	let event = `${verdict.toLowerCase()}${target ? ` (${target})` : ""}`;
	if (refused) event = `REFUSED: ${verdict}`;
	if (verdict === "Hit") event = `${tagged ? "TAGS" : "hits"} ${target}${headShot ? " in the head" : ""} for ${damage}`;
	return `${time.toFixed(2).padStart(7)}s  ${shooter.padEnd(10)} ${event}`;
}

/** A line for a shot that belongs in the short story of a round: each shooter's first hit, and every tag. */
export function tellOf(
	{ time, shooter, verdict, target, headShot, tagged }: LoggedShot,
	earlier: LoggedShot[],
): string | undefined {
	const hits = earlier.filter((shot) => shot.shooter === shooter && shot.verdict === "Hit");
	if (verdict !== "Hit" || (!tagged && hits.length > 0)) return;
	const tags = hits.filter((shot) => shot.tagged).length + 1;
	const event = tagged
		? `tags ${target} out${headShot ? " with a head shot" : ""}${tags > 1 ? `, for ${tags} tags in all` : ""}`
		: `lands a first hit, on ${target}`;
	return `  ${Math.floor(time / 60)}:${String(Math.floor(time % 60)).padStart(2, "0")}  ${shooter} ${event}.`;
}

/** `players` has each player's name, and how many shots they fired after being tagged. */
export function summarise(shots: LoggedShot[], players: Map<string, number>): string {
	const rows = [...new Set([...players.keys(), ...shots.map(({ shooter }) => shooter)])].map((name) => {
		const own = shots.filter(({ shooter }) => shooter === name);
		const count = (matches: (shot: LoggedShot) => unknown): number => own.filter(matches).length;
		const afterTag = players.get(name) ?? 0;
		const lost = count((s) => s.refused) - afterTag;
		return [name, own.length, count((s) => s.verdict === "Hit"), count((s) => s.tagged), afterTag, lost];
	});
	const table = [["", "shots", "hits", "tags", "too late", "lost"], ...rows].map(
		([name, ...counts]) => String(name).padEnd(10) + counts.map((count) => String(count).padStart(9)).join(""),
	);
	return [
		...table,
		"Too late: fired after being tagged, before the news arrived. Lost: refused for any other reason.",
	].join("\n");
}
