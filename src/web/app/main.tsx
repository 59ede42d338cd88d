import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Route, Routes } from 'react-router';
import { CatalogPage } from '../browse/catalog-page.js';
import { queryClient } from '../client/queries.js';
import { CodeLayout } from '../code/code-layout.js';
import { OverviewPage } from '../code/overview-page.js';
import { CodewordsPage } from '../codewords/codewords-page.js';
import { MatphiPage, StandardArrayPage } from '../cosets/array-pages.js';
import { CosetPage } from '../cosets/coset-page.js';
import { CosetsPage } from '../cosets/cosets-page.js';
import { DecoderPage } from '../decoder/decoder-page.js';
import { EditPage } from '../edit/edit-page.js';
import { CrcPage } from '../errors/crc-page.js';
import { ErrorsPage } from '../errors/errors-page.js';
import { CitePage } from '../export/cite-page.js';
import { DecoderSourcePage } from '../export/decoder-source-page.js';
import { ExportPage } from '../export/export-page.js';
import { LatexPage } from '../export/latex-page.js';
import { GraphPage } from '../graph/graph-page.js';
import { GridPage } from '../grid/grid-page.js';
import { ComparePage } from '../relations/compare-page.js';
import { GroebnerPage } from '../sets/groebner-page.js';
import { LeaderCodewordsPage } from '../sets/leader-codewords-page.js';
import { MinimalTestSetPage, ZeroNeighboursPage } from '../sets/word-set-pages.js';
import '../styles/index.css';
import { WorkbenchPage } from '../workbench/workbench-page.js';
import { NotFoundPage } from './not-found-page.js';
import { Shell } from './shell.js';

createRoot(document.getElementById('root')!).render(
  <QueryClientProvider client={queryClient}>
    {/* Fields keep their text in the address, and would lose keystrokes to a deferred update. */}
    <BrowserRouter useTransitions={false}>
      <Routes>
        <Route element={<Shell />}>
          <Route index element={<CatalogPage />} />
          <Route path="grid" element={<GridPage />} />
          <Route path="workbench" element={<WorkbenchPage />} />
          <Route path="register" element={<WorkbenchPage />} />
          <Route path="crc" element={<CrcPage />} />
          <Route path="codes/:id" element={<CodeLayout />}>
            <Route index element={<OverviewPage />} />
            <Route path="cosets" element={<CosetsPage />} />
            <Route path="cosets/:word" element={<CosetPage />} />
            <Route path="leader-codewords" element={<LeaderCodewordsPage />} />
            <Route path="zero-neighbours" element={<ZeroNeighboursPage />} />
            <Route path="minimal-test-set" element={<MinimalTestSetPage />} />
            <Route path="groebner-basis" element={<GroebnerPage />} />
            <Route path="standard-array" element={<StandardArrayPage />} />
            <Route path="matphi" element={<MatphiPage />} />
            <Route path="graph" element={<GraphPage />} />
            <Route path="codewords" element={<CodewordsPage />} />
            <Route path="decoder" element={<DecoderPage />} />
            <Route path="errors" element={<ErrorsPage />} />
            <Route path="export" element={<ExportPage />} />
            <Route path="latex" element={<LatexPage />} />
            <Route path="decoder-source" element={<DecoderSourcePage />} />
            <Route path="cite" element={<CitePage />} />
            <Route path="compare" element={<ComparePage />} />
            <Route path="edit" element={<EditPage />} />
          </Route>
          <Route path="*" element={<NotFoundPage />} />
        </Route>
      </Routes>
    </BrowserRouter>
  </QueryClientProvider>,
);
