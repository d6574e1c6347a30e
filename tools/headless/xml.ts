import { XMLParser, XMLValidator } from "fast-xml-parser";

export interface XmlElement {
	tag: string;
	attributes: Record<string, string>;
	children: XmlElement[];
	text: string;
}

type ParsedNode = Record<string, unknown>;

const CDATA = "#cdata";
const TEXT = "#text";
const NAMED_ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Gives a document's top-level elements, with their text exactly as it was meant. */
export function parseXml(xml: string): XmlElement[] {
	const validity = XMLValidator.validate(xml);
	if (validity !== true) throw new Error(`The file is damaged, at line ${validity.err.line}: ${validity.err.msg}`);
	const parser = new XMLParser({
		preserveOrder: true,
		ignoreAttributes: false,
		attributeNamePrefix: "",
		parseTagValue: false,
		trimValues: false,
		cdataPropName: CDATA,
		maxNestedTags: Infinity,
		// The parser's own decoding leaves out the numbered entities that Studio writes for control characters.
		processEntities: false,
	});
	return toElements(parser.parse(xml));
}

export function childNamed(element: XmlElement, tag: string): XmlElement | undefined {
	return element.children.find((child) => child.tag === tag);
}

function toElements(nodes: ParsedNode[]): XmlElement[] {
	return nodes.flatMap((node) => {
		const tag = Object.keys(node).find((key) => key !== ":@");
		if (tag === undefined || tag === TEXT || tag === CDATA) return [];
		const content = node[tag] as ParsedNode[];
		const attributes = (node[":@"] ?? {}) as Record<string, string>;
		return [{ tag, attributes, children: toElements(content), text: content.map(textOf).join("") }];
	});
}

function textOf(node: ParsedNode): string {
	if (CDATA in node) return (node[CDATA] as ParsedNode[]).map((part) => part[TEXT]).join("");
	return String(node[TEXT] ?? "").replace(/&(lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);/g, (_, name: string) =>
		name.startsWith("#") ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : NAMED_ENTITIES[name],
	);
}
