// Shows an SVG answer as a picture, and an HTML answer as a page in a frame that may run no script.
function renderedAnswers() {
  const wrap = (Source, { React }) => (props) => {
    const type = String(props.contentType);
    const style = { display: "block", maxWidth: "100%", border: "1px solid #d9dee5", background: "#fff" };
    const isPicture = type.startsWith("image/svg+xml");
    const isRendered = typeof props.content === "string" && (isPicture || type.startsWith("text/html"));
    const address = React.useMemo(
      () => (isRendered ? URL.createObjectURL(new Blob([props.content], { type })) : null),
      [props.content, type],
    );
    React.useEffect(() => () => address && URL.revokeObjectURL(address), [address]);
    if (!isRendered) {
      return React.createElement(Source, props);
    }
    return React.createElement(
      "div",
      null,
      React.createElement("h5", null, "Response body"),
      isPicture
        ? React.createElement("img", { src: address, alt: "The picture", style })
        : React.createElement("iframe", {
            src: address,
            title: "The report",
            sandbox: "allow-same-origin",
            style: { ...style, width: "100%", height: "70vh" },
          }),
      React.createElement("a", { href: address, download: isPicture ? "picture.svg" : "report.html" }, "Download"),
    );
  };
  return { wrapComponents: { responseBody: wrap } };
}

// Swagger UI cannot send multipart/mixed. The contract has it for code generators.
function sendableTypes() {
  const wrap = (Choice, { React }) => (props) =>
    React.createElement(Choice, { ...props, contentTypes: props.contentTypes?.toList().filter((type) => type !== "multipart/mixed") });
  return { wrapComponents: { contentType: wrap } };
}

