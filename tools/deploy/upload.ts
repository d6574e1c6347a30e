import { UserError } from "../cli";
import { type Credentials, hideKey } from "./credentials";
import { explain, isBusy, MAYBE_PUBLISHED, type Reply, secondsAsked, versionIn } from "./replies";

const MOST_TRIES = 5;
const FIRST_WAIT_SECONDS = 4;
const LONGEST_WAIT_SECONDS = 120;

export interface Service {
	/** Where Open Cloud is. There is no default, so that no test can reach Roblox. */
	origin: string;
	/** For one request, with its reply. */
	timeoutSeconds: number;
	wait: (seconds: number) => Promise<unknown>;
}

export interface Upload {
	contents: Buffer;
	contentType: string;
}

/** Publishes a place file through Open Cloud, and gives its version number. */
export async function upload(
	file: Upload,
	credentials: Credentials,
	service: Service,
	say: (message: string) => void,
): Promise<number> {
	for (let tries = 1; ; tries++) {
		const reply = await post(file, credentials, service);
		const version = versionIn(reply);
		if (version !== undefined) return version;

		const failure = explain(reply, credentials.key);
		if (!isBusy(reply)) throw new UserError(failure);
		if (tries === MOST_TRIES) throw new UserError(`${failure}\nIt was tried ${tries} times.`);
		const seconds = secondsAsked(reply) ?? FIRST_WAIT_SECONDS * 2 ** (tries - 1);
		if (seconds > LONGEST_WAIT_SECONDS) throw new UserError(`${failure}\nRoblox asks for a wait of ${seconds} s.`);
		say(`Roblox is busy (${reply.status}). Trying again in ${seconds} s.`);
		await service.wait(seconds);
	}
}

async function post(
	{ contents, contentType }: Upload,
	{ key, universeId, placeId }: Credentials,
	{ origin, timeoutSeconds }: Service,
): Promise<Reply> {
	const url = `${origin}/universes/v1/${universeId}/places/${placeId}/versions?versionType=Published`;
	const signal = AbortSignal.timeout(timeoutSeconds * 1000);
	try {
		const response = await fetch(url, {
			method: "POST",
			headers: { "x-api-key": key, "content-type": contentType },
			body: contents,
			// Followed, a redirect would take this header to any host.
			redirect: "manual",
			signal,
		});
		return { status: response.status, body: await response.text(), retryAfter: response.headers.get("retry-after") };
	} catch (problem) {
		if (signal.aborted) throw new UserError(`Roblox did not answer in ${timeoutSeconds} s. ${MAYBE_PUBLISHED}`);
		throw new UserError(
			`The connection to Roblox failed: ${hideKey(causeOf(problem), key)}. Check the network and any proxy. If the file had been sent, it may have been published.`,
		);
	}
}

/** Fetch itself says only "fetch failed". */
function causeOf(problem: unknown): string {
	if (problem instanceof AggregateError) return causeOf(problem.errors[0]);
	if (!(problem instanceof Error)) return String(problem);
	return problem.cause === undefined ? problem.message.trim() : causeOf(problem.cause);
}
