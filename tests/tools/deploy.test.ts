import { randomBytes } from "node:crypto";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { inspect } from "node:util";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { PLACE_FILE } from "../../tools/build/paths";
import { compilerCommand, rojoCommand, run } from "../../tools/build/processes";
import { buildProject } from "../../tools/build/rojo";
import { UserError } from "../../tools/cli";
import { deploy } from "../../tools/deploy/deploy";
import { GAME_FILES } from "../../tools/deploy/place-files";

const KEY = "Zm9yVGVzdHNPbmx5/bm90QVJlYWxLZXk+c2VjcmV0c2VjcmV0==";
const ENVIRONMENT = { ROBLOX_API_KEY: KEY, ROBLOX_UNIVERSE_ID: "11", ROBLOX_PLACE_ID: "22" };
const LIMIT = 10 * 1024 * 1024;

type Answer = [status: number, body?: string, headers?: Record<string, string>] | ((reply: ServerResponse) => unknown);
const PUBLISHED: Answer = [200, '{"versionNumber":7}', { "content-type": "text/plain" }];

afterEach(() => void vi.unstubAllEnvs());

function scratch(name: string, contents: string | Buffer = "") {
	const folder = mkdtempSync(join(tmpdir(), "laser-blaster-"));
	onTestFinished(() => rmSync(folder, { recursive: true }));
	writeFileSync(join(folder, name), contents);
	return join(folder, name);
}

/** Stands in for Open Cloud, on loopback. The last answer is repeated. */
async function listen(answers: Answer[]) {
	const requests: { line: string; headers: IncomingHttpHeaders; body: Buffer }[] = [];
	const server = createServer(async (request, reply) => {
		const answer = answers[requests.length] ?? answers.at(-1)!;
		requests.push({ line: `${request.method} ${request.url}`, headers: request.headers, body: await buffer(request) });
		if (typeof answer === "function") answer(reply);
		else reply.writeHead(answer[0], answer[2]).end(answer[1]);
	});
	await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
	onTestFinished(() => {
		server.closeAllConnections();
		server.close();
	});
	return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

const filesOf = (xml: string, binary: string | Buffer = "<roblox!") => ({
	xml: async () => scratch("place.rbxlx", xml),
	binary: async () => scratch("place.rbxl", binary),
});

/** Builds a place with these in its Workspace. */
function placeWith(children: object) {
	const build = async (file: string) => {
		await buildProject({ name: "Place", tree: { $className: "DataModel", Workspace: children } }, file);
		return file;
	};
	return { xml: () => build(scratch("place.rbxlx")), binary: () => build(scratch("place.rbxl")) };
}

/** Deploys to a server that gives these answers, and checks that the user is shown no piece of the key. */
async function attempt(
	answers: Answer[],
	{ environment = {}, files = filesOf("<roblox></roblox>"), binary = false, timeoutSeconds = 60 } = {},
) {
	const { origin, requests } = await listen(answers);
	const [said, waits] = [[] as string[], [] as number[]];
	const outcome = await deploy({
		environment: { ...ENVIRONMENT, ...environment },
		files,
		binary,
		service: { origin, timeoutSeconds, wait: async (seconds) => waits.push(seconds) },
		say: (line) => said.push(line),
	}).catch((problem) => problem);
	expect(inspect([outcome, said], { maxStringLength: null })).not.toMatch(/Zm9yVGVz|bm90QVJl|c2VjcmV0/);
	if (typeof outcome !== "string") expect(outcome).toBeInstanceOf(UserError);
	return { requests, waits, said: said.join("\n"), done: outcome, failure: outcome.message };
}

test("the built place is posted as Roblox documents it, with no warning", async () => {
	const { requests, done, said } = await attempt([PUBLISHED], { files: GAME_FILES });
	expect(requests).toHaveLength(1);
	const [{ line, headers, body }] = requests;
	expect(line).toBe("POST /universes/v1/11/places/22/versions?versionType=Published");
	expect(headers).toMatchObject({
		"x-api-key": KEY,
		"content-type": "application/xml",
		"content-length": `${body.length}`,
	});
	expect(body.equals(readFileSync(PLACE_FILE))).toBe(true);
	expect([done, said]).toEqual(["Published place 22 as version 7.", expect.stringMatching(/^Sending [\d.]+ MiB...$/)]);
});

describe("before anything is built or sent", () => {
	const refusal = async (environment: object) => {
		const files = { xml: vi.fn(), binary: vi.fn() };
		const { failure, requests } = await attempt([PUBLISHED], { environment, files });
		expect([requests, files.xml.mock.calls]).toEqual([[], []]);
		return failure;
	};

	test.each(Object.keys(ENVIRONMENT))("a missing %s is named", async (name) => {
		for (const value of [undefined, "", " \n"]) expect(await refusal({ [name]: value })).toContain(`Set ${name};`);
	});

	test.each([
		["ROBLOX_PLACE_ID", KEY],
		["ROBLOX_UNIVERSE_ID", "11/../12"],
		["ROBLOX_API_KEY", `${KEY}\n${KEY}`],
		["ROBLOX_API_KEY", `“${KEY}”`],
	])("a wrong %s is named, and not shown (%#)", async (name, value) => {
		expect(await refusal({ [name]: value })).toContain(`Nothing was published. ${name} `);
	});
});

describe("a failure", () => {
	test.each([
		[400, "could not take the request or the file"],
		[401, "did not accept the key"],
		[403, "not allowed on this place"],
		[404, "does not exist"],
		[409, "not part of that experience"],
		[413, "too large"],
		[418, "does not document"],
	])("%i is explained, with Roblox's words, and not tried again", async (status, advice) => {
		const { failure, requests } = await attempt([[status, '{"code":"X","message":"Their words."}']]);
		expect(failure).toMatch(new RegExp(`^Nothing was published.*${advice}.*\nThe reply was ${status}: Their words.$`));
		expect(requests).toHaveLength(1);
	});

	test.each([
		["as a gateway's error", JSON.stringify({ errors: [{ code: 0, message: `Bad key ${KEY}` }] })],
		["encoded", `Bad key ${encodeURIComponent(KEY)}`],
		["in part", `Bad key ${KEY.slice(0, 14)}...`],
		["among control characters", `Bad\u001b\r\nkey ${KEY}\u0007`],
	])("that repeats the key %s is quoted without it", async (_, body) => {
		expect((await attempt([[401, body]])).failure).toMatch(/401: Bad key \[key hidden\]$/);
	});

	test("with a long page for a reply quotes only its start", async () => {
		const { failure } = await attempt([[403, `<html> ${"word ".repeat(57)}${KEY} ${"word ".repeat(9999)}`]]);
		expect(failure.length).toBeLessThan(600);
	});

	test.each<Answer[]>([
		[[200, "<html>Sign in to this network</html>"]],
		[[200, "null"]],
		[[200, '{"versionNumber":"7"}']],
		[[204]],
	])("that looks like a success is not taken for one: %j", async (answer) => {
		expect((await attempt([answer])).failure).toMatch(/not as Roblox documents it.*may have been published/);
	});

	test.each([301, 302, 303, 307, 308])("by the redirect %i takes the key nowhere", async (status) => {
		const elsewhere = await listen([PUBLISHED]);
		const { failure, requests } = await attempt([[status, "", { location: elsewhere.origin }]]);
		expect([failure, requests.length, elsewhere.requests]).toEqual([expect.stringContaining("redirect"), 1, []]);
	});

	test.each<[string, Answer]>([
		["before the reply", (reply) => reply.destroy()],
		["during it", (reply) => reply.writeHead(200, { "content-length": "99" }).write("{", () => reply.destroy())],
		["by a reply that is no HTTP", (reply) => reply.socket!.end(`${KEY}\r\n\r\n`)],
	])("of the connection %s is explained", async (_, answer) => {
		expect((await attempt([answer])).failure).toMatch(/^The connection to Roblox failed: (?!fetch failed)\w/);
	});

	test.each<[string, Answer]>([
		["start", () => {}],
		["end", (reply) => reply.writeHead(200).write("{")],
	])("to %s the reply is given up on", async (_, answer) => {
		const { failure } = await attempt([answer], { timeoutSeconds: 0.05 });
		expect(failure).toMatch(/did not answer in 0.05 s.*may have been published/);
	});
});

describe("a busy service", () => {
	const BUSY_PLACE: Answer = [409, '{"message":"Save failed. Server is busy."}'];

	test("is sent the whole file again, after the wait that it asks for or a growing one", async () => {
		const { done, waits, requests } = await attempt([
			[429, "", { "retry-after": "31" }],
			[503, "", { "retry-after": "Wed, 21 Oct 2015 07:28:00 GMT" }],
			[500, "", { "retry-after": "-1" }],
			BUSY_PLACE,
			PUBLISHED,
		]);
		expect([done, waits]).toEqual(["Published place 22 as version 7.", [31, 0, 16, 32]]);
		expect(requests.map(({ body }) => `${body}`)).toEqual(Array(5).fill("<roblox></roblox>"));
	});

	test.each<[Answer, string]>([
		[[429], "too many requests"],
		[[500], "fault of its own"],
		[BUSY_PLACE, "Close it in Studio"],
	])("is tried five times at most: %j", async (answer, advice) => {
		const { failure, waits, requests } = await attempt([answer]);
		expect([failure, waits, requests.length]).toEqual([expect.stringContaining(advice), [4, 8, 16, 32], 5]);
	});

	test.each(["3600", "Fri, 01 Jan 2100 00:00:00 GMT"])("is not waited for until %s", async (until) => {
		const { failure, waits } = await attempt([[429, "", { "retry-after": until }]]);
		expect([failure, waits]).toEqual([expect.stringMatching(/asks for a wait of \d+ s/), []]);
	});
});

describe("the file", () => {
	const xmlOf = (bytes: number) => `${"<roblox><![CDATA[".padEnd(bytes - 12)}]]></roblox>`;

	test.each([
		[LIMIT, "application/xml", LIMIT],
		[LIMIT + 1, "application/octet-stream", "<roblox!".length],
	])("of %i bytes as XML is sent as %s", async (bytes, type, length) => {
		const { requests, said } = await attempt([PUBLISHED], { files: filesOf(xmlOf(bytes)) });
		expect([requests[0].headers["content-type"], requests[0].body.length]).toEqual([type, length]);
		expect(said.includes("10.1 MiB as XML")).toBe(bytes > LIMIT);
	});

	test("is not sent if it is too large in either format", async () => {
		const files = filesOf(xmlOf(LIMIT + 1), randomBytes(LIMIT + 1));
		const { failure, requests } = await attempt([PUBLISHED], { files });
		expect([failure, requests]).toEqual([expect.stringMatching(/10.1 MiB even in the binary.*from Studio/), []]);
	});

	test("is binary on request, with a warning of the properties that this loses", async () => {
		const at = { $properties: { Position: [1, 2, 3] } };
		const files = placeWith({ Crate: { $className: "WedgePart", ...at, Muzzle: { $className: "Attachment", ...at } } });
		const { requests, said } = await attempt([PUBLISHED], { files, binary: true });
		expect(`${requests[0].body.subarray(0, 8)}`).toBe("<roblox!");
		expect(said).toContain("\n  Workspace.Crate (Position)\n  Workspace.Crate.Muzzle (Position)\n");
		expect((await attempt([PUBLISHED], { files })).said).not.toContain("Warning");
	});

	test("is sent with a warning that says where the things are that Roblox would not update", async () => {
		const classes = [
			...["UnionOperation", "IntersectOperation", "NegateOperation", "PartOperation", "SurfaceAppearance"],
			...["WrapLayer", "WrapTarget", "WrapDeformer", "EditableMesh", "EditableImage"],
		];
		const things = Object.fromEntries(classes.map(($className) => [`My${$className}`, { $className }]));
		const decoy = { $className: "StringValue", $properties: { Value: '<Item class="UnionOperation">' } };
		const files = placeWith({ "Rock & Roll": { $className: "MeshPart", ...things }, UnionOperation: decoy });
		const { said, requests } = await attempt([PUBLISHED], { files });
		expect(said.match(/(?<=^ {2}).*/gm)!.sort()).toEqual(
			classes.map((name) => `Workspace.Rock & Roll.My${name} (${name})`).sort(),
		);
		expect(requests).toHaveLength(1);
	});

	test("has only its first twenty unions named", async () => {
		const files = filesOf(`<roblox>${'<Item class="UnionOperation"/>'.repeat(23)}</roblox>`);
		expect((await attempt([PUBLISHED], { files })).said).toMatch(/Studio:(\n {2}Union.*){20}\n {2}and 3 more\n/);
	});
});

describe("the build's programs", () => {
	test("the compiler is given the environment, but not the key", async () => {
		const spy = scratch("spy.cjs", "console.log(JSON.stringify(process.env)); process.exit()");
		vi.stubEnv("NODE_OPTIONS", `--require ${JSON.stringify(spy)}`);
		for (const [name, value] of Object.entries(ENVIRONMENT)) vi.stubEnv(name, value);
		const seen = await run(compilerCommand("--version"));
		expect([JSON.parse(seen).ROBLOX_PLACE_ID, seen.includes(KEY)]).toEqual(["22", false]);
	});

	test.skipIf(process.platform === "win32")("one's own Rojo builds both formats, and never sees the key", async () => {
		const log = scratch("log");
		const own = scratch("my rojo", `#!/bin/sh\n{ echo "ran $*"; env; } >> '${log}'\nexec '${rojoCommand()[0]}' "$@"\n`);
		chmodSync(own, 0o755);
		for (const [name, value] of Object.entries({ ...ENVIRONMENT, ROJO_PATH: own })) vi.stubEnv(name, value);
		const { requests } = await attempt([PUBLISHED], { files: GAME_FILES, binary: true });
		const seen = readFileSync(log, "utf8");
		expect(seen).toMatch(/^ran build .*\.rbxlx$[^]*^ROBLOX_PLACE_ID=22$[^]*^ran build .*\.rbxl$/m);
		expect([seen.includes(KEY), requests[0].body.includes("LaserBlaster")]).toEqual([false, true]);
	});

	test("a Rojo of one's own that does not run is named, and the package's is not used instead", async () => {
		vi.stubEnv("ROJO_PATH", `${scratch("rojo")}-missing`);
		const { failure, requests } = await attempt([PUBLISHED], { files: placeWith({}) });
		expect([failure, requests]).toEqual([expect.stringMatching(/^ROJO_PATH is .*-missing, which does not run/), []]);
	});
});
