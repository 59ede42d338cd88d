import type { ReactNode } from 'react';
import { Tabulated } from '../code/analysed.js';
import { useCode } from '../code/code-context.js';
import { SubTabs } from '../code/sub-tabs.js';
import { WeightFilter } from '../code/weight-filter.js';
import { choiceIn, useAddress, wholeNumber, yesOrNo } from '../ui/address.js';
import { Downloads } from '../ui/downloads.js';
import { Segments } from '../forms/fields.js';
import { useTitle } from '../ui/use-title.js';
import { NotationSwitch } from '../words/word.js';
import { CosetFinder } from './coset-finder.js';
import { CosetTable } from './coset-table.js';

const LEADERS = { '': 'Any', yes: 'One', no: 'Several' };

export function CosetsPage(): ReactNode {
  const code = useCode();
  useTitle('Cosets', code.name);
  return (
    <section>
      <SubTabs of="Cosets" />
      <h2>Cosets</h2>
      <p className="intro">
        The words that share a syndrome form a coset. Its lightest words are its leaders, and the
        first leader is its representative, which opens the coset with its neighbours.
      </p>
      {!code.canListCosets && <CosetFinder />}
      <Tabulated>{({ coveringRadius }) => <CosetList coveringRadius={coveringRadius} />}</Tabulated>
    </section>
  );
}

function CosetList({ coveringRadius }: { coveringRadius: number }): ReactNode {
  const { id } = useCode();
  const [address, setParameter] = useAddress();
  const filter = {
    weight: wholeNumber(address.get('weight')),
    uniqueLeader: yesOrNo(address.get('uniqueLeader')),
  };
  return (
    <>
      <div className="controls">
        <WeightFilter least={0} greatest={coveringRadius} />
        <Segments
          label="Leaders"
          choices={LEADERS}
          value={choiceIn(LEADERS, address.get('uniqueLeader')) ?? ''}
          onChange={(choice) => setParameter('uniqueLeader', choice)}
        />
        <NotationSwitch />
        <CosetFinder />
      </div>
      <CosetTable {...filter} />
      <Downloads path={`codes/${id}/cosets`} what="these cosets" filter={filter} />
      <Downloads path={`codes/${id}/leaders`} what="all their leaders" filter={filter} />
    </>
  );
}
