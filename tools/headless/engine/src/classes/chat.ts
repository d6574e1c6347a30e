import { defineClass } from "../core/class-registry";

defineClass("TextChatService", { role: "service", readOnly: { ChatVersion: Enum.ChatVersion.LegacyChatService } });
