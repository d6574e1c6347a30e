/** How a modified client dates and times the one shot that it wants to land. */
export interface Trick {
	/** Seconds by which that shot is dated before it is sent. */
	backdate: number;
	/**
	 * How the shots before it are dated: as early, or earlier each time, or truly and followed by a silence. The last is
	 * a faked stall, which no server can tell from a real one.
	 */
	leadUp: "steady" | "creeping" | "stall";
	/** Makes the server hold the shot: behind one from a false origin, or until the body or the blaster is in place. */
	hold?: "queued" | "lateOrigin" | "lateEquip";
	/** For how many seconds the body or the blaster is late. */
	late?: number;
	/** Which way a shot that is meant to miss goes wide of a running body. Default "behind". */
	wide?: "behind" | "above" | "ahead";
	/** How many studs above the body's centre it goes as well, toward a corner of the hit box. */
	raised?: number;
}

const dated = (leadUp: Trick["leadUp"], backdates: number[], rest: Partial<Trick> = {}): Trick[] =>
	backdates.map((backdate) => ({ leadUp, backdate, ...rest }));

export const NO_TRICK: Trick = { leadUp: "steady", backdate: 0 };

export const TRICKS: Trick[] = [
	NO_TRICK,
	...dated("steady", [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.55]),
	...dated("creeping", [0.15, 0.25, 0.4, 0.55]),
	...dated("stall", [0.1, 0.2, 0.25, 0.3, 0.4, 0.55]),
	...dated("steady", [0, 0.15, 0.25], { hold: "queued" }),
	...(["lateOrigin", "lateEquip"] as const).flatMap((hold) => [
		...dated("steady", [0], { hold, late: 0.2 }),
		...dated("steady", [0, 0.25], { hold, late: 0.4 }),
		...dated("stall", [0.25], { hold, late: 0.2 }),
	]),
];

export function describeTrick({ leadUp, backdate, hold, late, wide, raised }: Trick): string {
	const details = [hold, late && `${late} s late`, wide, raised && `raised ${raised}`].filter(Boolean);
	return [leadUp, `timestamp ${backdate} s early`, ...details].join(", ");
}
