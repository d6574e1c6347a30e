import { Dice } from "../staging/random";
import { addPlayer, healthOf, screenPoint, tap, TOUGH_HEALTH } from "../staging/stage";
import { luau } from "./luau";
import { OURS, withGame } from "./systems";

const FINGER_ERROR_PIXELS = 15;

/** The share of a phone player's taps that hit a target 60 studs away, with the stock camera. */
export function measureTouchHitRate(aimAssist: boolean, shots: number, seed: number): Promise<number> {
	return withGame(OURS, { seed }, async (game) => {
		const phone = await addPlayer(game, { name: "Phone", device: "phone", ping: 0.1, at: [0, 3, 0] });
		await addPlayer(game, {
			name: "Target",
			light: true,
			at: [20, 3, -Math.sqrt(60 ** 2 - 20 ** 2)],
			health: TOUGH_HEALTH,
		});
		await game.step(0.5);
		await phone.run(luau("duel/arm-phone"), aimAssist);
		await game.step(1);

		const dice = new Dice(seed);
		const [x, y] = await screenPoint(phone, "Target.HumanoidRootPart");
		for (let shot = 0; shot < shots; shot++) {
			await tap(phone, [x + dice.normal(FINGER_ERROR_PIXELS), y + dice.normal(FINGER_ERROR_PIXELS)]);
			await game.step(1 / 3);
		}
		return (TOUGH_HEALTH - (await healthOf(game, "Target"))) / 10 / shots;
	});
}
