import { ClientState } from "../client/client-state";
import { bindToRender } from "../client/render";
import type { Node } from "../core/model";
import { requireModule } from "../core/scripts";
import { StockCamera } from "./camera";
import { StockControls } from "./controls";
import { turnOnBothSides } from "./server-authority";

/** Starts the camera and controls: the place's own PlayerModule if it has one, as in Roblox, or else the imitation. */
export function startPlayerModule(client: ClientState, scripts: Node): void {
	const { scheduler } = scripts.peer;
	if (scripts.peer.world.options.authority === "Server") turnOnBothSides(client);
	const own = scripts.child("PlayerModule");
	if (own) {
		// A place's own loader replaces Roblox's, and requires the module itself.
		if (!scripts.child("PlayerScriptsLoader"))
			scheduler.defer(() => scheduler.resume(coroutine.create(() => requireModule(own))));
		return;
	}
	const camera = new StockCamera(client);
	const controls = new StockControls(client);
	bindToRender(client, {
		name: "StockControls",
		priority: Enum.RenderPriority.Input.Value,
		step: () => controls.step(),
	});
	bindToRender(client, {
		name: "StockCamera",
		priority: Enum.RenderPriority.Camera.Value,
		step: (seconds) => camera.step(seconds),
	});
}
