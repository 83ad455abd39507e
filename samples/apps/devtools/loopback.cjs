// The DevTools server has no login, and listens on every interface whatever --hostname says.
const { Server } = require("node:http");

const listen = Server.prototype.listen;
Server.prototype.listen = function (port, ...rest) {
  return listen.call(this, port, "127.0.0.1", ...rest.filter((each) => typeof each === "function"));
};
