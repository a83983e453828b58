import { describe, expect, it } from 'vitest'
import { mayConnect, parseAllowList } from '../../src/outside/address-rule.js'

describe('with nothing allowed', () => {
  it.each([
    ['loopback', ['127.0.0.1', '127.255.0.9', '::1']],
    ['unspecified', ['0.0.0.0', '0.1.2.3', '::']],
    ['private', ['10.0.0.1', '172.16.0.1', '172.31.255.255', '192.168.1.1', 'fc00::1', 'fd12::1', 'fec0::1']],
    ['link-local', ['169.254.0.1', '169.254.169.254', 'fe80::1', 'fe80::1%eth0']],
    ['carrier-grade', ['100.64.0.1', '100.127.255.255']],
    ['multicast and reserved', ['224.0.0.1', '255.255.255.255', '240.0.0.1', '198.18.0.1', 'ff02::1']],
    ['wrapped in IPv6', ['::ffff:127.0.0.1', '::ffff:a00:1', '64:ff9b::a00:1', '2002:7f00:1::', '::127.0.0.1']],
    ['oddly spelled', ['0x7f.1', '2130706433', '0177.0.0.1']],
    ['malformed', ['', 'example.org', '1.2.3.4.5']],
  ])('refuses %s addresses', (_, addresses) => {
    expect(addresses.filter((address) => mayConnect('example.org', address, []))).toEqual([])
  })

  it('accepts public addresses, also next to a private range', () => {
    const addresses = [
      '93.184.216.34',
      '172.15.255.255',
      '172.32.0.1',
      '100.128.0.1',
      '2606:2800::1',
      '64:ff9b::5db8:d822',
    ]
    expect(addresses.filter((address) => !mayConnect('example.org', address, []))).toEqual([])
  })
})

it.each([
  ['10.0.0.0/8', 'wiki.lan', '10.9.8.7', true],
  ['10.0.0.0/8', 'wiki.lan', '::ffff:10.9.8.7', true],
  ['10.0.0.0/8', 'wiki.lan', '192.168.0.1', false],
  ['127.0.0.1', 'localhost', '127.0.0.1', true],
  ['127.0.0.1', 'localhost', '127.0.0.2', false],
  ['127.0.0.1', 'localhost', '::1', false],
  ['[::1], fd00::/8', 'wiki.lan', 'fd00::5', true],
  ['Wiki.LAN', 'wiki.lan.', '10.0.0.1', true],
  ['wiki.lan', 'other.wiki.lan', '10.0.0.1', false],
  ['wiki.lan', '10.0.0.1', '10.0.0.1', false],
])('with %s allowed, %s at %s gives %s', (allowed, host, address, expected) => {
  expect(mayConnect(host, address, parseAllowList(allowed))).toBe(expected)
})

it.each(['10.0.0.0/33', 'http://wiki.lan', '*.lan', '10.1'])('refuses %s as an entry, and names it', (entry) => {
  expect(() => parseAllowList(`localhost,${entry}`)).toThrow(`"${entry}" is not a host name`)
})
