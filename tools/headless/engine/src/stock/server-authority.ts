import { nodeOf } from "../core/class-registry";
import type { Node } from "../core/model";
import type { ClientState } from "../client/client-state";
import { cameraFacing } from "../client/render";
import { rollBack } from "../network/prediction";
import { uplinkOf } from "../network/session";
import { cframeOf, movePart, movesItself } from "../world/parts/assembly";

/**
 * Imitates what the stock scripts write in every step under server authority. The client sends the way that its camera
 * faces as an input, and both sides then turn the character by it.
 */
export function turnOnBothSides(client: ClientState): void {
	const { peer } = client.player;
	const session = uplinkOf(peer).session!;
	let sent: Vector3 | undefined;
	let received: Vector3 | undefined;

	peer.service("RunService").api.PreSimulation.Connect(() => {
		const facing = cameraFacing(client);
		if (facing !== sent) session.up.reliable.send(() => (received = facing));
		sent = facing;
		rollBack(peer);
		turn(client.player, facing);
	});
	const onServer = peer.world.server.service("RunService").api.PreSimulation.Connect(() => {
		if (session.player.inGame) turn(session.player, received);
		else onServer.Disconnect();
	});
}

function turn(player: Node<Player>, facing: Vector3 | undefined): void {
	const humanoid = player.api.Character?.FindFirstChildOfClass("Humanoid");
	if (!humanoid?.RootPart) return;
	humanoid.AutoRotate = facing === undefined;
	const root = nodeOf(humanoid.RootPart);
	if (!facing || !movesItself(root)) return;
	movePart(root, CFrame.lookAlong(cframeOf(root).Position, facing));
	root.announce("CFrame");
}
