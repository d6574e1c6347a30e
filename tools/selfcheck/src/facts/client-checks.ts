import { Check, players, storage, waitUntil, world } from "../checks";
import { showPrompt } from "../prompt";

const CLICK_SECONDS = 20;
const LOAD_SECONDS = 10;

const input = game.GetService("UserInputService");

function topLeftInset(): Vector2 {
	return game.GetService("GuiService").GetGuiInset()[0];
}

/** Asks for a press, and gives where the InputObject and GetMouseLocation say that it was. */
function awaitPress(): { position: Vector2; mouse?: Vector2 } | undefined {
	const screen = showPrompt("Prompt", "Self-check: click or tap anywhere in the world");
	let press: ReturnType<typeof awaitPress>;
	const listening = input.InputBegan.Connect(({ UserInputType, Position }) => {
		const position = new Vector2(Position.X, Position.Y);
		if (UserInputType === Enum.UserInputType.MouseButton1) press = { position, mouse: input.GetMouseLocation() };
		else if (UserInputType === Enum.UserInputType.Touch) press = { position };
	});
	waitUntil(() => press, CLICK_SECONDS);
	listening.Disconnect();
	screen.Destroy();
	return press;
}

function soundIds(): string[] {
	const { CUES, FALLBACKS } = require(storage.WaitForChild("Media") as ModuleScript) as Record<
		string,
		Map<string, { id: string }>
	>;
	const ofTool = storage
		.WaitForChild("Blaster")
		.GetDescendants()
		.mapFiltered((sound) => (sound.IsA("Sound") ? sound.SoundId : undefined));
	return [...new Set([...ofTool, ...[...CUES, ...FALLBACKS].map(([, cue]) => cue.id)])].sort();
}

function loads(id: string): boolean {
	const sound = new Instance("Sound");
	sound.SoundId = id;
	sound.Parent = world;
	sound.Play();
	const loaded = waitUntil(() => sound.IsLoaded && sound.TimeLength > 0, LOAD_SECONDS);
	sound.Destroy();
	return loaded;
}

export function clientChecks(): Check[] {
	const camera = world.CurrentCamera!;
	return [
		[
			"screen: ScreenPointToRay is ViewportPointToRay moved by the GUI inset",
			() => {
				const { X, Y } = topLeftInset();
				return camera
					.ScreenPointToRay(100, 100)
					.Direction.FuzzyEq(camera.ViewportPointToRay(100 + X, 100 + Y).Direction, 1e-4);
			},
		],
		[
			"screen: WorldToViewportPoint undoes ViewportPointToRay",
			() => {
				const [point] = camera.WorldToViewportPoint(camera.ViewportPointToRay(120, 90, 50).Origin);
				return new Vector2(point.X - 120, point.Y - 90).Magnitude < 1;
			},
		],
		[
			"screen: a click's Position is GetMouseLocation less the GUI inset",
			() => {
				const press = awaitPress();
				return press?.mouse && press.position.add(topLeftInset()).sub(press.mouse).Magnitude < 3;
			},
		],
		[
			"touch: the stock thumbstick's frame is in PlayerGui.TouchGui",
			() => {
				if (!input.TouchEnabled) return undefined;
				const gui = players.LocalPlayer.WaitForChild("PlayerGui").FindFirstChild("TouchGui");
				return (
					(gui?.FindFirstChild("DynamicThumbstickFrame", true) ?? gui?.FindFirstChild("ThumbstickFrame", true)) !==
					undefined
				);
			},
		],
		...soundIds().map((id): Check => [`sounds: ${id} loads`, () => loads(id)]),
	];
}
