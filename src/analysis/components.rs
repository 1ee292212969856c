//! The connected sets of equilibria (Avis, Rosenberg, Savani and von Stengel 2010).

/// Two equilibria that share a strategy are joined by a segment of equilibria, so the connected sets
/// are those of the graph whose nodes are strategies and whose edges are extreme equilibria.
///
/// Returns indices into `edges`, whose ends are below `nodes`.
pub fn components(edges: &[(usize, usize)], nodes: usize) -> Vec<Vec<usize>> {
    let mut parents: Vec<usize> = (0..nodes).collect();
    for &(one, other) in edges {
        let one = root(&mut parents, one);
        parents[one] = root(&mut parents, other);
    }
    let mut components: Vec<Vec<usize>> = Vec::new();
    let mut component_of = vec![None; nodes];
    for (index, &(node, _)) in edges.iter().enumerate() {
        let component = *component_of[root(&mut parents, node)].get_or_insert_with(|| {
            components.push(Vec::new());
            components.len() - 1
        });
        components[component].push(index);
    }
    components
}

fn root(parents: &mut [usize], mut node: usize) -> usize {
    while parents[node] != node {
        parents[node] = parents[parents[node]];
        node = parents[node];
    }
    node
}
