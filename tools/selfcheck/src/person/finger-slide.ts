import { degreesBetween, LEVEL } from "../common/anatomy";
import { blaster } from "../common/blaster";
import { skip } from "../common/checks";
import { input, world } from "../common/services";
import { waitUntil } from "../common/waiting";
import { playerGui } from "../screen/widgets";
import { lookToward } from "../stage/own-body";

const SHORTEST_SLIDE_PIXELS = 40;
const ACTION = "SelfCheckSink";

export interface Slide {
	/** The most that the finger moved sideways, and that the view turned sideways. */
	pixels: number;
	degrees: number;
	fired: boolean;
}

/** On a client: waits for a finger that lands on the target and slides sideways. Any other may be tried again. */
export function watchSlide(target: Model, sinks: boolean, seconds: number): Slide | undefined {
	const actions = game.GetService("ContextActionService");
	const { High } = Enum.ContextActionPriority;
	if (sinks)
		actions.BindActionAtPriority(
			ACTION,
			() => Enum.ContextActionResult.Sink,
			false,
			High.Value,
			Enum.UserInputType.Touch,
		);
	const giveUpAt = os.clock() + seconds;
	let slide: Slide | undefined;
	while (!slide && os.clock() < giveUpAt) slide = followFinger(target, giveUpAt);
	actions.UnbindAction(ACTION);
	return slide;
}

function followFinger(target: Model, giveUpAt: number): Slide | undefined {
	const camera = world.CurrentCamera!;
	lookToward(target);
	const look = camera.CFrame.LookVector.mul(LEVEL);
	const slide: Slide = { pixels: 0, degrees: 0, fired: false };
	let finger: { readonly touch: InputObject; readonly landedX: number; readonly onTarget: boolean } | undefined;
	let liftedAt = math.huge;

	const stopListening = blaster().Client.onShot(() => (slide.fired = true));
	const connections = [
		input.TouchStarted.Connect((touch) => {
			const { Origin, Direction } = camera.ScreenPointToRay(touch.Position.X, touch.Position.Y);
			const onTarget = world.Raycast(Origin, Direction.mul(200))?.Instance.IsDescendantOf(target) ?? false;
			finger ??= { touch, landedX: touch.Position.X, onTarget };
		}),
		input.TouchEnded.Connect((touch) => {
			if (touch === finger?.touch) liftedAt = os.clock();
		}),
	];
	const hasLifted = waitUntil(() => {
		if (!finger) return false;
		slide.pixels = math.max(slide.pixels, math.abs(finger.touch.Position.X - finger.landedX));
		slide.degrees = math.max(slide.degrees, degreesBetween(look, camera.CFrame.LookVector.mul(LEVEL)));
		// The camera's step for the last move may be yet to come.
		return os.clock() > liftedAt + 0.1;
	}, giveUpAt - os.clock());
	for (const connection of connections) connection.Disconnect();
	stopListening();
	return hasLifted && finger!.onTarget && slide.pixels >= SHORTEST_SLIDE_PIXELS ? slide : undefined;
}

/** The stock controls make it only once a finger has been used. */
export function hasThumbstickFrame(): boolean {
	const gui = playerGui().FindFirstChild("TouchGui");
	if (!gui && input.PreferredInput !== Enum.PreferredInput.Touch) skip("this device has no touch controls");
	return (
		(gui?.FindFirstChild("DynamicThumbstickFrame", true) ?? gui?.FindFirstChild("ThumbstickFrame", true)) !== undefined
	);
}
