export interface Example {
  title: string;
  /** How it differs from the others of its topic, with $...$ mathematics. */
  label: string;
  script: string;
}

export interface Topic {
  title: string;
  /** With $...$ mathematics. */
  question: string;
  tag: string;
  examples: Example[];
}

const scripts = import.meta.glob<string>('../../examples/**/*.m2', { query: '?raw', import: 'default', eager: true });

/** An example's title is the comment on its first line. */
function example(file: string, label: string): Example {
  const [, title, script] =
    /^--\s*(.*)\n([^]*)$/.exec(scripts[`../../examples/${file}.m2`].replaceAll('\r', '').trim()) ?? [];
  return { title, label, script };
}

const tex = String.raw;

const paper: Topic[] = [
  {
    title: 'An elliptic curve',
    question: tex`How $F_* \mathcal{O}_X$ splits on $x^3 + y^3 + z^3 = 0$ depends on the field.`,
    tag: 'Frobenius',
    examples: [
      example('elliptic-f7', tex`Over $\mathbb{F}_7$`),
      example('elliptic-f49', tex`Over $\mathbb{F}_{49}$`),
      example('elliptic-f343', tex`Over $\mathbb{F}_{343}$`),
    ],
  },
  {
    title: 'Projective space',
    question: tex`Which line bundles make up $F^e_* \mathcal{O}$ on $\mathbb{P}^n$, and how often?`,
    tag: 'Frobenius',
    examples: [
      example('plane-p3', tex`$\mathbb{P}^2$ with $p = 3$`),
      example('p5-p2-e1', tex`$\mathbb{P}^5$ with $p = 2$`),
      example('p5-p2-e2', tex`$\mathbb{P}^5$ with $p = 2$ and $e = 2$`),
    ],
  },
  {
    title: 'Cubic surfaces',
    question: tex`What is left of $F^e_* \mathcal{O}_X$ once $\mathcal{O}_X$ is taken off?`,
    tag: 'Frobenius',
    examples: [
      example('cubic-surface-p3', tex`With $p = 3$`),
      example('cubic-surface-p5', tex`The Fermat cubic with $p = 5$`),
      example('cubic-surface-p2-e2', tex`With $p = 2$ and $e = 2$`),
    ],
  },
  {
    title: 'A Hirzebruch surface',
    question: tex`Line bundles on a toric surface, through its Cox ring with a $\mathbb{Z}^2$-grading.`,
    tag: 'toric',
    examples: [
      example('hirzebruch3', tex`$F_* \mathcal{O}_X$ with $p = 3$`),
      example('hirzebruch3-twist', tex`$F_* \mathcal{O}_X(1,1)$ with $p = 3$`),
      example('hirzebruch-fibres', tex`Two fibres, whose module does not split`),
    ],
  },
  {
    title: 'Syzygies',
    question: tex`The same few modules recur in the resolution of $k$ over $k[x,y]/(x^3, x^2y^3, y^5)$.`,
    tag: 'syzygies',
    examples: [example('syzygy4', 'The fourth syzygy'), example('syzygy5', 'The fifth syzygy')],
  },
  {
    title: 'Exterior algebras',
    question: tex`The variables anticommute, and a syzygy of $k$ falls into copies of a few left modules.`,
    tag: 'syzygies',
    examples: [example('exterior', 'The third syzygy')],
  },
  {
    title: 'A circulant matrix',
    question: tex`Splitting $\operatorname{coker} A$ brings a symbolic matrix $A$ to block diagonal form.`,
    tag: 'matrices',
    examples: [example('circulant-qq', tex`Over $\mathbb{Q}$`), example('circulant-qi', tex`Over $\mathbb{Q}(i)$`)],
  },
  {
    title: 'A Grassmannian',
    question: tex`On the Plücker quadric, bundles of rank two appear in $F_* \mathcal{O}_X$.`,
    tag: 'Frobenius',
    examples: [example('gr24-p3', tex`$\operatorname{Gr}(2,4)$ with $p = 3$`)],
  },
  {
    title: 'A del Pezzo surface',
    question: tex`The plane blown up in four points, through a Cox ring graded by $\mathbb{Z}^5$.`,
    tag: 'Frobenius',
    examples: [example('blowup4-e2', tex`With $p = 2$ and $e = 2$`)],
  },
  {
    title: 'A double point',
    question: tex`This ring has no grading, so $F_* R$ is split over the local ring at the origin.`,
    tag: 'local',
    examples: [example('d41-local', tex`$D_4^1$ with $p = 2$`)],
  },
];

const doublePoints: Topic = {
  title: 'Rational double points',
  question: tex`The summands of $F_* R$ at the double points of Artin's list, in small characteristic.`,
  tag: 'local',
  examples: Object.keys(scripts).flatMap((path) => {
    const [file, p, type, n, r] = /double-points\/p(\d+)-([de])(\d+)-(\d+)/.exec(path) ?? [];
    return file ? [example(file, `$${type.toUpperCase()}_{${n}}^{${r}}$ with $p = ${p}$`)] : [];
  }),
};

const files = import.meta.glob<string>('../../examples/persistence/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const persistence: Topic = {
  title: 'Persistence modules',
  question:
    'Which summands of a module in two parameters are intervals? Drop an scc2020 or firep file to try your own.',
  tag: 'persistence',
  examples: [
    ['mixed-shapes.scc', 'Five hidden shapes'],
    ['noisy-circle.firep', 'A noisy circle'],
    ['four-subspaces.scc', 'Four subspaces'],
  ].map(([file, title]) => ({ title, label: title, script: files[`../../examples/persistence/${file}`] })),
};

export const topics = { paper, doublePoints, persistence };
