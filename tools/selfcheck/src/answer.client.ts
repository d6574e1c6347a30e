import { CLIENT_TASKS } from "./client-tasks";
import { arrivalRemote, callRemote } from "./common/remotes";
import { awaitFirstPress } from "./person/first-press";
import { describeDevice } from "./screen/device";
import { showPrompts } from "./screen/prompt-bar";

callRemote.OnClientEvent.Connect((id: number, name: keyof typeof CLIENT_TASKS, ...args: unknown[]) => {
	const [finished, result] = pcall(CLIENT_TASKS[name] as Callback, ...args);
	callRemote.FireServer(id, finished, result);
});

showPrompts();
arrivalRemote.FireServer(describeDevice());
const press = awaitFirstPress();
// The window has its size by now.
arrivalRemote.FireServer(describeDevice(), press);
