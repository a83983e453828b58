import ipaddr from 'ipaddr.js'

type Address = ipaddr.IPv4 | ipaddr.IPv6

const HOST_NAME = /^(?=.*[a-z])[a-z0-9_-]+(\.[a-z0-9_-]+)*$/
const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3')
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96')

/** The entries of MULLION_FETCH_ALLOW. Throws for one that is neither a host name, an address nor a range. */
export function parseAllowList(text: string | undefined): string[] {
  const entries = (text ?? '').split(/[\s,]+/).filter(Boolean)
  return entries.map((typed) => {
    const entry = bareHost(typed)
    if (rangeOf(entry) || HOST_NAME.test(entry)) return entry
    throw new Error(`"${typed}" is not a host name, an address or a range such as 10.0.0.0/8`)
  })
}

/** Whether a request for `host` may connect to `address`, which is what the host's name resolved to. */
export function mayConnect(host: string, address: string, allow: readonly string[]): boolean {
  if (!ipaddr.isValid(address)) return false
  const target = destinationOf(address)
  return isPublic(target) || allow.some((entry) => covers(entry, bareHost(host), target))
}

/** A host as it is compared: in lower case, with no brackets and no final dot. */
export function bareHost(host: string): string {
  return host.toLowerCase().replace(/[[\]]|\.$/g, '')
}

/** IPv4-mapped and NAT64 addresses are other spellings of an IPv4 one. */
function destinationOf(text: string): Address {
  const address = ipaddr.process(text)
  return address instanceof ipaddr.IPv6 && address.match(NAT64) ? ipv4At(address, 12) : address
}

function isPublic(address: Address): boolean {
  if (address instanceof ipaddr.IPv4) return address.range() === 'unicast'
  if (address.range() === '6to4') return isPublic(ipv4At(address, 2))
  if (isIsatap(address) && !isPublic(ipv4At(address, 12))) return false
  return address.range() === 'unicast' && address.match(GLOBAL_UNICAST)
}

function isIsatap({ parts }: ipaddr.IPv6): boolean {
  return (parts[4] === 0 || parts[4] === 0x200) && parts[5] === 0x5efe
}

function ipv4At(address: ipaddr.IPv6, offset: number): ipaddr.IPv4 {
  return new ipaddr.IPv4(address.toByteArray().slice(offset, offset + 4))
}

function covers(entry: string, host: string, target: Address): boolean {
  const range = rangeOf(entry)
  return range ? range[0].kind() === target.kind() && target.match(range) : entry === host
}

function rangeOf(entry: string): [Address, number] | undefined {
  const [address = '', bits] = entry.split('/')
  if (!ipaddr.IPv4.isValidFourPartDecimal(address) && !ipaddr.IPv6.isValid(address)) return undefined
  if (bits !== undefined) return ipaddr.isValidCIDR(entry) ? ipaddr.parseCIDR(entry) : undefined
  const single = destinationOf(address)
  return [single, single.kind() === 'ipv4' ? 32 : 128]
}
