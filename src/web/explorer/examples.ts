/** The explorer's first tabs. Code 1 of a new catalog is the paper's example, of length 10. */
export const EXAMPLES = [
  `# Run a query with Ctrl-Enter.
# The other tabs hold more examples, and the
# schema's documentation is on the left.
query Catalog {
  codes(first: 5) {
    totalCount
    nodes {
      id
      name
      storedAnalysis {
        minimumDistance
        coveringRadius
        newtonRadius
        leaderCount
      }
    }
  }
}
`,
  `# Cosets with several leaders,
# and where Matphi takes them.
query Cosets {
  code(id: 1) {
    cosets(first: 3, uniqueLeader: false) {
      totalCount
      nodes {
        syndrome
        leaders {
          nodes {
            support
          }
        }
        neighbours(positions: [1, 2]) {
          position
          coset {
            representative
          }
        }
      }
    }
  }
}
`,
  `query TestSet {
  code(id: 1) {
    leaderCodewords {
      totalCount
      nodes {
        word
        inL1
      }
    }
  }
}
`,
  `mutation Decode {
  decode(codeId: 1, words: ["1110110011"], method: GRADIENT_DESCENT) {
    codeword
    error
    nearestCodewords
    steps
  }
}
`,
  `# Where the server has tokens, add a header:
# { "Authorization": "Bearer …" }
mutation Register {
  registerCode(input: { name: "Hamming [31,26]", family: "hamming(5)" }) {
    created
    code {
      id
      analysis {
        isPerfect
      }
    }
  }
}
`,
  `# Starts some seconds of work on BCH [63,45], and
# follows it. Once it is stored, it is DONE at once.
# Where the server has tokens, first enter one in
# the catalog's pages.
subscription Progress {
  compute(codeId: 14, kind: COSETS) {
    status
    progress
    secondsLeft
  }
}
`,
];
