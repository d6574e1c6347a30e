import { ClientState, contains, ownHumanoid, topInset } from "../client/client-state";
import { isSmall, jumpArea, thumbstickArea, touchMovement } from "../client/control-areas";
import type { Node } from "../core/model";
import { vec } from "../datatypes/vector3";
import type { Box, ScreenOptions } from "../protocol";
import { bind } from "./bind";

/** The dynamic stick's dead zone and full reach in pixels, on a small screen. A large one doubles them. */
const DYNAMIC_DEAD_ZONE = 2;
const DYNAMIC_REACH = 20;
/** As a share of the classic stick's radius. */
const CLASSIC_DEAD_ZONE = 0.05;
const TAP_REACH_STUDS = 1000;

/** The thumbstick, the jump button and tap-to-move, with the frames that Roblox keeps for them in PlayerGui. */
export class TouchControls {
	pull = Vector3.zero;
	jumping = false;
	private readonly gui: Node<ScreenGui>;
	private readonly stick: Node<Frame>;
	private readonly jumpButton: Node<ImageButton>;
	private enabled = false;
	private movement: ReturnType<typeof touchMovement> = "Dynamic";
	private laidOutFor?: ScreenOptions;
	private finger?: { readonly input: InputObject; readonly start: Vector3; moved: boolean };

	constructor(private readonly client: ClientState) {
		const { peer } = client.player;
		const input = peer.service("UserInputService").api;
		const unseen = { BackgroundTransparency: 1 };
		this.gui = peer.create("ScreenGui", client.player.child("PlayerGui"), { Name: "TouchGui", ResetOnSpawn: false });
		const frame = peer.create("Frame", this.gui, { ...unseen, Name: "TouchControlFrame", Size: UDim2.fromScale(1, 1) });
		this.stick = peer.create("Frame", frame, unseen);
		this.jumpButton = peer.create("ImageButton", frame, { ...unseen, Name: "JumpButton", Selectable: false });

		const isTouch = ({ UserInputType }: InputObject): boolean => UserInputType === Enum.UserInputType.Touch;
		this.jumpButton.api.InputBegan.Connect((touch) => (this.jumping = isTouch(touch)));
		this.jumpButton.api.InputEnded.Connect(() => (this.jumping = false));
		this.stick.api.InputBegan.Connect((touch) => this.movement === "Classic" && isTouch(touch) && this.grab(touch));
		// The Input Action stick is no action of ContextActionService's, so we assume that it marks no touch as processed.
		const isAction = peer.world.options.playerScripts === "Legacy";
		bind(
			client,
			[Enum.UserInputType.Touch],
			(touch, begins) => this.sinks(touch, begins) && isAction,
			Enum.ContextActionPriority.High,
		);
		input.TouchMoved.Connect((touch) => this.drag(touch));
		input.TouchEnded.Connect((touch) => touch === this.finger?.input && this.letGo());
		input.TouchTap.Connect(([point], sunk) => this.movement === "TapToMove" && !sunk && this.walkTo(point));
		peer.service("GuiService").api.MenuOpened.Connect(() => {
			this.letGo();
			this.jumping = false;
		});
		this.step(false);
	}

	setEnabled(enabled: boolean): void {
		this.enabled = enabled;
		this.jumping = false;
		this.letGo();
		this.layOut();
	}

	step(hasBody: boolean): void {
		this.gui.api.Enabled = hasBody;
		if (this.laidOutFor !== this.client.screen || this.movement !== touchMovement(this.client)) this.layOut();
	}

	private layOut(): void {
		const { client, stick, jumpButton, enabled } = this;
		const movement = (this.movement = touchMovement(client));
		this.laidOutFor = client.screen;
		const place = ({ api }: Node<GuiObject>, { x, y, width, height }: Box, visible: boolean): void => {
			api.Position = UDim2.fromOffset(x, y - topInset(client));
			api.Size = UDim2.fromOffset(math.ceil(width), math.ceil(height));
			api.Visible = visible;
		};
		stick.api.Name = movement === "Dynamic" ? "DynamicThumbstickFrame" : "ThumbstickFrame";
		stick.api.Active = movement === "Classic";
		place(
			stick,
			thumbstickArea(client, movement === "Dynamic" ? movement : "Classic"),
			enabled && movement !== "TapToMove",
		);
		place(jumpButton, jumpArea(client), enabled);
	}

	/** The dynamic stick lets its finger's landing pass, and sinks the rest once the finger has moved. */
	private sinks(touch: InputObject, begins: boolean): boolean {
		if (this.movement !== "Dynamic") return false;
		const point = new Vector2(touch.Position.X, touch.Position.Y + topInset(this.client));
		if (begins && contains(thumbstickArea(this.client, "Dynamic"), point)) this.grab(touch);
		if (begins || touch !== this.finger?.input) return false;
		return touch.UserInputState === Enum.UserInputState.Change || this.finger.moved;
	}

	private grab(input: InputObject): void {
		this.finger ??= { input, start: input.Position, moved: false };
	}

	private drag(touch: InputObject): void {
		if (touch !== this.finger?.input) return;
		this.finger.moved = true;
		const offset = touch.Position.sub(this.finger.start);
		const pixels = offset.Magnitude;
		const scale = isSmall(this.client) ? 1 : 2;
		const share =
			this.movement === "Classic"
				? (pixels / (this.stick.api.Size.X.Offset / 2) - CLASSIC_DEAD_ZONE) / (1 - CLASSIC_DEAD_ZONE)
				: pixels < DYNAMIC_DEAD_ZONE * scale
					? 0
					: pixels / (DYNAMIC_REACH * scale);
		this.pull = share > 0 ? vec(offset.X, 0, offset.Y).Unit.mul(math.min(share, 1)) : Vector3.zero;
	}

	private letGo(): void {
		this.finger = undefined;
		this.pull = Vector3.zero;
	}

	/** Roblox finds a path. This walks straight. */
	private walkTo({ X, Y }: Vector2): void {
		const humanoid = ownHumanoid(this.client)?.api;
		const workspace = this.client.player.peer.workspace.api;
		if (!humanoid) return;
		const { Origin, Direction } = workspace.CurrentCamera!.ScreenPointToRay(X, Y);
		const params = new RaycastParams();
		params.ExcludeInstances = [humanoid.Parent!];
		const hit = workspace.Raycast(Origin, Direction.mul(TAP_REACH_STUDS), params);
		if (hit) humanoid.MoveTo(hit.Position);
	}
}
