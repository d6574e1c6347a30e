import { call } from "../calls";
import { world } from "../common/services";
import { begin } from "../common/waiting";

const ECHOES = 20;

export interface Link {
	/** Of a remote and its answer. With no added delay it is still a frame or two. */
	readonly roundTrip: number;
	/** How far the client's server time is ahead, if the trip takes as long each way. */
	readonly clockError: number;
}

/** By the fastest of several echoes, which has the least waiting for a frame in it. */
export function measureLink(player: Player): Link {
	const echoes = new Array<() => Link>();
	for (const _ of $range(1, ECHOES)) {
		echoes.push(begin(() => echo(player)));
		task.wait();
	}
	return echoes.map((result) => result()).reduce((best, link) => (link.roundTrip < best.roundTrip ? link : best));
}

function echo(player: Player): Link {
	const sentAt = world.GetServerTimeNow();
	const theirs = call(player, "serverTime");
	const roundTrip = world.GetServerTimeNow() - sentAt;
	return { roundTrip, clockError: theirs - sentAt - roundTrip / 2 };
}
