import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ReportPage } from '../../client/index.ts';
import { scaleFor } from './scale.ts';
import type { ReportWords } from './use-report-words.ts';
import './report-chart.css';

interface ReportChartProps {
  readonly chart: ReportPage['chart'];
  /** Time runs across in columns. Anything else is bars, whose names need the room. */
  readonly isOverTime: boolean;
  readonly words: ReportWords;
}

interface Point {
  readonly name: string;
  readonly text: string;
  readonly value: number;
}

/** As many full dates as fit across a phone. A wide screen shows those between them too. */
const NAMED_COLUMNS = 3.5;

/** A screen reader gets a sentence here, and every figure from the table that follows. */
export function ReportChart({ chart, isOverTime, words }: ReportChartProps): ReactNode {
  const { t } = useTranslation();
  const { charted, headings } = words;
  const points = chart.lines.map((line) => ({
    name: words.key(line.keys[0] ?? { value: undefined }, 0),
    text: charted.text(line),
    value: Number(charted.exact(line)),
  }));
  const sorted = points.toSorted((a, b) => a.value - b.value);
  const [lowest, highest] = [sorted[0], sorted.at(-1)];
  if (!lowest || !highest) return undefined;
  const Plot = isOverTime ? Columns : Bars;
  return (
    <figure className="chart card padded stack">
      <figcaption>
        <h2>{t('reports.chartTitle', { measure: charted.heading, group: headings[0] })}</h2>
        {chart.isCut && (
          <p className="muted small">
            {t(isOverTime ? 'reports.latest' : 'reports.first', { shown: points.length })}
          </p>
        )}
        <p className="visually-hidden">
          {t('reports.summary', {
            highest: highest.name,
            most: highest.text,
            lowest: lowest.name,
            least: lowest.text,
          })}
        </p>
      </figcaption>
      <Plot points={points} />
    </figure>
  );
}

function Bars({ points }: { points: readonly Point[] }): ReactNode {
  const { extent } = scaleFor(
    points.map(({ value }) => value),
    false,
  );
  return (
    <div className="chart-bars" aria-hidden>
      {points.map(({ name, text, value }, index) => {
        const [left, width] = extent(value);
        return (
          <div key={index}>
            <span className="truncate">{name}</span>
            <span className="chart-track">
              <span className="chart-mark" style={{ left, width }} />
            </span>
            <span className="chart-value">{text}</span>
          </div>
        );
      })}
    </div>
  );
}

function Columns({ points }: { points: readonly Point[] }): ReactNode {
  const { i18n, t } = useTranslation();
  const { ticks, extent, position } = scaleFor(
    points.map(({ value }) => value),
    true,
  );
  const short = new Intl.NumberFormat(i18n.language, {
    notation: 'compact',
    maximumSignificantDigits: 3,
  });
  const stride = Math.ceil(points.length / NAMED_COLUMNS / 2);
  const rankOf = (index: number) =>
    index % (2 * stride) === 0 ? 'major' : index % stride === 0 ? 'minor' : undefined;
  return (
    <div className="chart-columns" aria-hidden>
      {ticks.map((tick) => (
        <span key={tick} className="chart-tick" style={{ bottom: position(tick) }}>
          <span>{short.format(tick)}</span>
        </span>
      ))}
      {points.map(({ name, text, value }, index) => {
        const [bottom, height] = extent(value);
        const rank = points.length <= NAMED_COLUMNS ? 'major' : rankOf(index);
        return (
          <div key={index} title={t('form.at', { place: name, text })}>
            <span className="chart-mark" style={{ bottom, height }} />
            {rank && <span className={`chart-name ${rank}`}>{name}</span>}
          </div>
        );
      })}
    </div>
  );
}
