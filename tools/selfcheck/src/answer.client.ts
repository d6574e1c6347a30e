import { CLIENT_TASKS } from "./client-tasks";
import { callRemote } from "./remotes";

callRemote.OnClientEvent.Connect((id: number, name: keyof typeof CLIENT_TASKS, argument: never) => {
	const result = CLIENT_TASKS[name](argument);
	callRemote.FireServer(id, result);
});
