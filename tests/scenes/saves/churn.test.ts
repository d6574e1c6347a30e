import { expect, test } from "vitest";
import { Dice } from "../../../tools/staging/random";
import { addTags, server, tagsOf } from "./support";

// With these seeds, the server takes a lock by a write that is never answered.
test.each([1, 2, 3])(
	"players who come and go through an outage and a shutdown keep every tag (seed %i)",
	async (seed) => {
		const [game, dice] = [await server({ seed }), new Dice(seed)];
		const [away, here, dealt] = [[1, 2, 3, 4, 5, 6], [], new Map<number, number>()];
		const admit = (userId, to = game) => to.join({ name: `P${userId}`, userId, light: true });
		while (here.length < 4) here.push(await admit(away.shift()));
		await game.step(3);
		for (let second = 0; second < 50; second++) {
			await game.setCloud({ dataStores: second < 12 ? "Unanswered" : second < 37 ? "Down" : "Up" });
			const { userId } = dice.pick(here).options;
			await addTags(game, 1, userId);
			dealt.set(userId, (dealt.get(userId) ?? 0) + 1);
			if (dice.next() < 0.2) {
				const [leaver] = here.splice(Math.floor(dice.next() * 4), 1);
				await leaver.leave();
				away.push(leaver.options.userId);
				here.push(await admit(away.shift()));
			}
			await game.step(1);
		}
		await game.step(2);
		await game.shutDown();

		const next = await server({ sameExperienceAs: game });
		for (const userId of dealt.keys()) await admit(userId, next);
		await next.step(55);
		await next.shutDown();
		for (const [userId, tags] of dealt) expect(await tagsOf(next, userId), `user ${userId}`).toBe(tags);
	},
);
