/**
 * IMDF categories that are a listed kind with a speciality, which becomes a tag: `pizza` is a restaurant for pizza.
 * IMDF runs words together; an underscore here shows where they part.
 */
export const SPECIALITIES: Record<string, string> = {
  restaurant: `afghani african american arabian argentine armenian asian_fusion asturian australian austrian bangladeshi
    barbecue beisl belgian bengali biryani bistro black_sea brazilian breakfast_and_brunch british buffet bulgarian burmese
    cajun cambodian canadian caribbean chilean chinese colombian comfort_food conveyor_sushi corsican cuban cypriot czech
    danish diner dinner_theater dominican eastern_european egyptian ethiopian european filipino fish fondue french georgian
    german giblets gluten_free greek haitian halal hawaiian himalayan hot_pot hungarian iberian indian indonesian irish
    israeli italian izakaya japanese jewish kaiseki kashmiri korean kosher kurdish laotian latin_american lebanese ligurian
    malaysian mamak mauritian mediterranean mexican middle_eastern mongolian moroccan mughlai naga nepalese new_zealand
    nicaraguan north_american norwegian nyonya okinawan oriental ottoman paella pakistani parma parsi pasta persian
    peruvian pizza polish portuguese puerto_rican punjabi raw_food reunionnese robatayaki rodizio romanian russian
    salvadoran scandinavian scottish seafood senegalese serbian_and_croatian singaporean slovakian soul_food south_african
    southern_united_states southwest_united_states spanish sri_lankan steak supper_club sushi swedish swiss syrian taberna
    taiwanese tapas tex_mex thai tibetan trattoria trinidadian turkish ukrainian uzbek vegan vegetarian venezuelan venison
    vietnamese welsh yugoslav`,
  fast_food: `bagels burgers cheesesteaks chicken_shop chicken_wings congee crepes donair dumplings empanadas falafel
    fish_and_chips flatbread freiduria friterie hot_dogs kebab meatballs nasi_lemak night_food noodles open_sandwiches
    piadina pita poke potatoes poutineries rotisserie_chicken salad sandwiches soup tacos tamales wok wraps`,
  snackbar: `acai bubble_tea chimney_cakes churros desserts donuts milk_bar milkshakes popcorn pretzels shaved_ice
    shaved_snow taiyaki waffles`,
  pastry: 'cakes cupcakes custom_cakes macaron',
  bar: `airport_lounge_bar bar_food beer_bar beer_garden beer_hall brewery brewpub champagne_bar cider cigar_bar
    cocktail_bar dive_bar gastropubs hookah_bar hotel_bar irish_pub lounge_bar piano_bar sake_bar sports_bar tiki_bar
    whiskey_bar wine_bar`,
  clothes: `bridal_store dancewear formalwear fur_clothing hats kimonos lingerie maternity_wear sleepwear stockings swimwear
    uniforms vintage_clothing`,
};

/** What a speciality also is, or is asked for as. */
export const ALSO: Record<string, string | undefined> = {
  'asian fusion': 'asian',
  'breakfast and brunch': 'breakfast',
  'chicken shop': 'chicken',
  'chicken wings': 'chicken',
  'rotisserie chicken': 'chicken',
  'conveyor sushi': 'sushi',
  'open sandwiches': 'sandwiches',
  'steak house': 'steak',
  'coffee shop': 'coffee',
  'wine bar': 'wine',
  donair: 'kebab',
  lingerie: 'underwear',
};
