// The client of the method that Roblox's laser tutorial teaches.
import { cast, damageCharacter, handleOf, laserFired } from "./remotes";

const BEAM_SECONDS = 0.15;
const input = game.GetService("UserInputService");
let readyAt = 0;

input.InputBegan.Connect(({ UserInputType }, processed) => {
	const character = game.GetService("Players").LocalPlayer.Character;
	const handle = handleOf(character);
	if (processed || UserInputType !== Enum.UserInputType.MouseButton1 || !character || !handle) return;
	if (os.clock() < readyAt) return;
	readyAt = os.clock() + (handle.Parent!.GetAttribute("Cooldown") as number) - 1e-3;

	const mouse = input.GetMouseLocation();
	const { Origin, Direction } = game.Workspace.CurrentCamera!.ViewportPointToRay(mouse.X, mouse.Y);
	const aimPoint = cast(Origin, Direction.mul(1000), character)?.Position ?? Origin.add(Direction.mul(1000));
	const reach = aimPoint.sub(handle.Position).Unit.mul(500);
	const hit = cast(handle.Position, reach, character);

	laserFired.FireServer(hit?.Position ?? handle.Position.add(reach));
	const target = hit?.Instance.FindFirstAncestorOfClass("Model");
	if (hit && target?.FindFirstChildOfClass("Humanoid")) damageCharacter.FireServer(target, hit.Position);
});

laserFired.OnClientEvent.Connect((shooter: Player, handle: BasePart | undefined, endPoint: Vector3) => {
	if (!handle || shooter === game.GetService("Players").LocalPlayer) return;
	const length = endPoint.sub(handle.Position).Magnitude;
	const beam = new Instance("Part");
	beam.Name = "Laser";
	beam.Anchored = true;
	beam.CanCollide = false;
	beam.CanQuery = false;
	beam.Size = new Vector3(0.2, 0.2, length);
	beam.CFrame = CFrame.lookAt(handle.Position, endPoint).mul(new CFrame(0, 0, -length / 2));
	beam.Parent = game.Workspace;
	game.GetService("Debris").AddItem(beam, BEAM_SECONDS);
});
