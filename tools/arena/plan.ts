export type Triple = [x: number, y: number, z: number];

export interface Spot {
	/** The middle of its base, in studs. */
	at: Triple;
	/** Degrees to the left. At 0 its front faces -Z. */
	turn?: number;
}

export interface Block extends Spot {
	name: string;
	size: Triple;
}

export interface Ramp {
	/** The middles of its two ends, on its surface. */
	from: Triple;
	to: Triple;
	width: number;
}

export interface Room {
	/** Along X, from Blue's end to Orange's. */
	length: number;
	width: number;
	height: number;
}

export interface ArenaPlan {
	room: Room;
	/** Blue's half, where X is negative. It is built a second time for Orange. */
	half: {
		spawns: Spot[];
		/** Darker than cover, and otherwise the same. */
		walls: Block[];
		cover: Block[];
		ramps: Ramp[];
		/** Where the leaderboards hang. */
		boards: (Spot & { tag: string })[];
		/** Points on a floor. */
		waypoints: Triple[];
	};
	/** Built once. */
	centre: {
		blocks: Block[];
		/** They glow, light what is within `range` studs, and stop nothing. */
		lamps: (Block & { range: number })[];
	};
}
