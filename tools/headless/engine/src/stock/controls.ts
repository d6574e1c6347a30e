import { activationKeysOf } from "../client/activation";
import { ClientState, ownHumanoid } from "../client/client-state";
import { vec } from "../datatypes/vector3";
import { bind } from "./bind";
import { TouchControls } from "./touch-controls";

const STICK_DEAD_ZONE = 0.2;
const WALK_ACTIONS = new Map<Enum.PlayerActions, Vector3>([
	[Enum.PlayerActions.CharacterForward, vec(0, 0, -1)],
	[Enum.PlayerActions.CharacterBackward, vec(0, 0, 1)],
	[Enum.PlayerActions.CharacterLeft, vec(-1, 0, 0)],
	[Enum.PlayerActions.CharacterRight, vec(1, 0, 0)],
]);

type Device = "Keyboard" | "Gamepad" | "Touch";

/** Imitates the controls of Roblox's PlayerModule. Only the kind of device that was used last moves the character. */
export class StockControls {
	private readonly touch?: TouchControls;
	private readonly pulls = new Map<Enum.PlayerActions | Enum.KeyCode, Vector3>();
	private device?: Device;
	private jumping = false;
	private walking = false;

	constructor(private readonly client: ClientState) {
		const input = client.player.peer.service("UserInputService").api;
		if (client.hasTouch) this.touch = new TouchControls(client);
		for (const [action, pull] of WALK_ACTIONS) {
			bind(client, [action], (_, begins) => {
				this.pulls.set(action, begins ? pull : Vector3.zero);
				return false;
			});
		}
		bind(client, [Enum.KeyCode.Thumbstick1], ({ KeyCode, Position }) => {
			this.pulls.set(KeyCode, Position.Magnitude > STICK_DEAD_ZONE ? vec(Position.X, 0, -Position.Y) : Vector3.zero);
			return true;
		});
		bind(client, [Enum.PlayerActions.CharacterJump, Enum.KeyCode.ButtonA], ({ KeyCode }, begins) => {
			this.jumping = begins;
			return KeyCode === Enum.KeyCode.ButtonA;
		});
		activationKeysOf(client).add(Enum.KeyCode.ButtonR2);

		for (const signal of [input.WindowFocused, input.TextBoxFocusReleased]) signal.Connect(() => this.letGo());
		input.LastInputTypeChanged.Connect(() => this.followLastInput());
		this.followLastInput();
	}

	step(): void {
		const humanoid = ownHumanoid(this.client)?.api;
		const camera = this.client.player.peer.workspace.api.CurrentCamera;
		this.touch?.step(humanoid !== undefined);
		if (!humanoid || !camera) return;

		let pull = this.touch?.pull ?? Vector3.zero;
		for (const [, held] of this.pulls) pull = pull.add(held);
		// Roblox's controls call Move and set Jump in every frame. Idle ones here do not, so that a test may.
		if (pull !== Vector3.zero || this.walking) humanoid.Move(pull, true);
		this.walking = pull !== Vector3.zero;
		if (this.jumping || this.touch?.jumping) humanoid.Jump = true;
	}

	private followLastInput(): void {
		const { Name } = this.client.lastInputType;
		const device = Name === "Touch" ? Name : Name === "Gamepad1" ? "Gamepad" : "Keyboard";
		if (device === this.device) return;
		this.device = device;
		this.letGo();
		this.touch?.setEnabled(device === "Touch");
	}

	private letGo(): void {
		this.pulls.clear();
		this.jumping = false;
	}
}
