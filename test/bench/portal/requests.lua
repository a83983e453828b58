-- Asks for one page as each user in turn. Arguments: the file of cookies' values, the cookie's name, and optionally
-- N and widgets' ids, which makes every Nth request a move of one of those widgets.
local views, secrets, widgets = {}, {}, {}
local every, count, edits = 0, 0, 0
local slots = { "left_sidebar", "main", "right_sidebar" }

function init(args)
  for secret in io.lines(args[1]) do
    secrets[#secrets + 1] = secret
    wrk.headers["Cookie"] = args[2] .. "=" .. secret
    views[#views + 1] = wrk.format("GET")
  end
  every = tonumber(args[3] or "0")
  for index = 4, #args do widgets[#widgets + 1] = args[index] end
  math.randomseed(os.time())
end

function request()
  count = count + 1
  if every == 0 or count % every ~= 0 then return views[(count - edits) % #views + 1] end

  edits = edits + 1
  local edit = string.format('{"op":"move","id":"%s","slot":"%s","after":null}', widgets[math.random(#widgets)], slots[math.random(3)])
  local headers = { Host = wrk.headers["Host"], Cookie = "mullion=" .. secrets[math.random(#secrets)], ["Content-Type"] = "application/json" }
  return wrk.format("POST", "/api/v1/widgetables/home/edits", headers, '{"layer":"user","edits":[' .. edit .. "]}")
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format('RESULT {"requests":%d,"bytes":%d,"seconds":%f,"failed":%d,"p99":%f}\n', summary.requests, summary.bytes,
    summary.duration / 1e6, errors.status + errors.connect + errors.read + errors.write, latency:percentile(99) / 1000))
end
