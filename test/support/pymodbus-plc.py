"""A PLC whose Modbus is pymodbus, and whose yard is the simulator.

It prints its port, and then makes one scan for each line that it reads. It answers with the number of writes so far.
"""

import asyncio
import json
import logging
import sys

from pymodbus.client import ModbusTcpClient
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusTcpServer

PLAN = json.loads(sys.argv[1])
OFFSETS, LENGTHS = PLAN["offsets"], PLAN["lengths"]
ADDRESSES = 4000
MOST_REGISTERS = 120

logging.disable()
# Tables that name the same block lie on each other.
blocks = {name: ModbusSequentialDataBlock(0, [0] * ADDRESSES) for name in PLAN["blocks"].values()}
tables = {table: blocks[name] for table, name in PLAN["blocks"].items()}
yard = ModbusTcpClient("127.0.0.1", port=PLAN["simulatorPort"])


def outputs(table):
    return tables[table].getValues(OFFSETS[table], LENGTHS[table])


def scan():
    if PLAN["passesOrders"]:
        yard.write_coils(0, [bool(value) for value in outputs("coils")])
        yard.write_registers(0, [int(value) for value in outputs("holdingRegisters")])
    bits = yard.read_discrete_inputs(0, LENGTHS["discreteInputs"]).bits
    tables["discreteInputs"].setValues(OFFSETS["discreteInputs"], [int(bit) for bit in bits[: LENGTHS["discreteInputs"]]])
    for first in range(0, LENGTHS["inputRegisters"], MOST_REGISTERS):
        count = min(MOST_REGISTERS, LENGTHS["inputRegisters"] - first)
        tables["inputRegisters"].setValues(OFFSETS["inputRegisters"] + first, yard.read_input_registers(first, count).registers)


async def main():
    device = ModbusSlaveContext(
        di=tables["discreteInputs"],
        ir=tables["inputRegisters"],
        co=tables["coils"],
        hr=tables["holdingRegisters"],
        zero_mode=True,
    )
    writes = []
    write = device.setValues
    device.setValues = lambda *request: (writes.append(request[0]), write(*request))
    server = ModbusTcpServer(ModbusServerContext({PLAN["unit"]: device}, single=False), address=("127.0.0.1", 0))
    serving = asyncio.create_task(server.serve_forever())
    await server.serving
    print(server.server.sockets[0].getsockname()[1], flush=True)
    lines = asyncio.StreamReader()
    await asyncio.get_running_loop().connect_read_pipe(lambda: asyncio.StreamReaderProtocol(lines), sys.stdin)
    while await lines.readline():
        scan()
        print(len(writes), flush=True)
    serving.cancel()


asyncio.run(main())
