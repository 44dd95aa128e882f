import * as vscode from "vscode";

/** VS Code sets the columns of a table with no space between them. */
function padCells(paragraph: string): string {
  return paragraph.startsWith("| ") ? paragraph.replace(/([^\s|-]) +\|/g, "$1&emsp; |") : paragraph;
}

function unmarked(text: string): string {
  return text.replace(/\*\*|[`“”]/g, "");
}

/** VS Code shows the diagnostics at a place above its hover, so this drops the paragraphs that they already hold. */
export function withoutRepeats(hover: vscode.Hover, document: vscode.TextDocument, at: vscode.Position): vscode.Hover {
  const shown = vscode.languages.getDiagnostics(document.uri).filter(({ range }) => range.contains(at));
  const isRepeat = (paragraph: string): boolean => shown.some(({ message }) => unmarked(message).includes(unmarked(paragraph)));
  const contents = hover.contents.map((content) => {
    if (!(content instanceof vscode.MarkdownString)) return content;
    const paragraphs = content.value.split("\n\n").filter((paragraph) => !isRepeat(paragraph));
    return new vscode.MarkdownString(paragraphs.map(padCells).join("\n\n"));
  });
  return new vscode.Hover(contents, hover.range);
}
