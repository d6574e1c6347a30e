import { expect, test } from "vitest";
import { addTags, arrive, envelopeOf, server, tagsOf } from "./support";

test.each(["Up", "Down"] as const)(
	"with messaging %s, a crashed server's profile is saved to within a minute, and the shutdown is prompt",
	async (messaging) => {
		const crashed = await server();
		await arrive(crashed);
		await crashed.crash();
		const next = await server({ sameExperienceAs: crashed, cloud: { messaging } });
		await arrive(next);
		await addTags(next, 2);
		await next.step(59);
		expect(await tagsOf(next)).toBe(2);
		await addTags(next, 1);
		expect(await next.shutDown()).toBeLessThan(2);
		expect([await tagsOf(next), next.warnings]).toEqual([3, []]);
	},
);

test.each([0, 0.3, 0.5, 0.7])("messaging that fails %s s into a join holds up nothing", async (seconds) => {
	const game = await server();
	await arrive(game, 1, seconds);
	await game.setCloud({ messaging: "Down" });
	await addTags(game, 1);
	await game.step(1);
	expect(await game.shutDown()).toBeLessThan(2);
	expect([await tagsOf(game), (await envelopeOf(game)).MetaData.ActiveSession]).toEqual([1, undefined]);
});
