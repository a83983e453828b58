import { requireUser } from '../accounts/access.js'
import { changeStates, readState, type StateAddress } from '../content/widget-state.js'
import type { StateReader, StateWriter } from '../kit/controller.js'
import type { Drawing } from './drawing.js'

export function stateReader(drawing: Drawing): StateReader<unknown> {
  const { scene, scope } = drawing
  return {
    shared: () => readState(scene.reader, addressOf(drawing, null)),
    async personal<Personal>() {
      const { user } = scope.viewer()
      return user ? ((await readState(scene.reader, addressOf(drawing, user.id))) as Personal) : undefined
    },
  }
}

export function stateWriter(drawing: Drawing): StateWriter<unknown> {
  const { store } = drawing.scene.portal
  const shared = addressOf(drawing, null)
  const personal = (): StateAddress => addressOf(drawing, requireUser(drawing.scene.viewer).id)
  const changeOne = async <Value>(
    address: StateAddress,
    change: (current: Value | undefined) => Value,
  ): Promise<Value> =>
    (await changeStates(store, [address], ([current]) => [change(current as Value | undefined)]))[0] as Value

  return {
    ...stateReader(drawing),
    updateShared: (change) => changeOne(shared, change),
    updatePersonal: (change) => changeOne(personal(), change),
    async updateBoth<Personal>(change: (shared: unknown, personal: Personal | undefined) => [unknown, Personal]) {
      await changeStates(store, [shared, personal()], ([ours, mine]) => change(ours, mine as Personal | undefined))
    },
  }
}

function addressOf({ scene, placement }: Drawing, userId: string | null): StateAddress {
  const { widget, owner } = placement
  return { widgetId: widget.id, ownerId: owner.id, userId, layer: `${scene.widgetable.kind}:${widget.partyId}` }
}
